package dev.gateway.async;

import java.util.concurrent.atomic.AtomicLong;

/** A total that many holders share, so that their own limits do not multiply. Any thread. */
public final class Allowance {
  /** Claims above this leave a quarter to the smaller ones. */
  public static final int LARGE = 64 << 10;

  private final long capacity;
  private final AtomicLong used = new AtomicLong();

  public Allowance(long capacity) {
    this.capacity = capacity;
  }

  /** In bytes: the largest heap, divided into this many parts. */
  public static Allowance ofHeap(int parts) {
    return new Allowance(Runtime.getRuntime().maxMemory() / parts);
  }

  public long capacity() {
    return capacity;
  }

  /** Takes all of the amount, or nothing. */
  public boolean take(long amount) {
    return take(amount, capacity);
  }

  private boolean take(long amount, long ceiling) {
    for (long before = used.get(); before + amount <= ceiling; before = used.get()) {
      if (used.compareAndSet(before, before + amount)) {
        return true;
      }
    }
    return false;
  }

  public void giveBack(long amount) {
    used.addAndGet(-amount);
  }

  /** A claim of no bytes yet. */
  public Claim claim() {
    return new Claim();
  }

  /**
   * The bytes of one holder. It is charged half the capacity at most, so whatever its own limit
   * permits gets through while there is no other like it.
   */
  public final class Claim implements AutoCloseable {
    private long charged;
    private boolean closed;

    private Claim() {}

    /** False, with nothing changed, if there is no room to grow. */
    public synchronized boolean resize(long bytes) {
      long charge = Math.min(bytes, capacity / 2);
      if (closed || charge <= charged) {
        force(bytes);
        return true;
      }
      boolean fits = take(charge - charged, bytes > LARGE ? capacity / 4 * 3 : capacity);
      charged = fits ? charge : charged;
      return fits;
    }

    /** For what must not be refused, and has a bound of its own. */
    public synchronized void force(long bytes) {
      long charge = closed ? 0 : Math.min(bytes, capacity / 2);
      if (charge != charged) {
        used.addAndGet(charge - charged);
        charged = charge;
      }
    }

    @Override
    public synchronized void close() {
      closed = true;
      force(0);
    }
  }
}
