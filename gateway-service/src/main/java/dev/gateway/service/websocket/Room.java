package dev.gateway.service.websocket;

import dev.gateway.async.Allowance;
import dev.gateway.service.web.ApiError;
import dev.gateway.service.web.Limits;
import org.springframework.http.HttpStatus;

/** The memory of one message, and of the replies that wait for the rest of its batch. */
final class Room implements AutoCloseable {
  private static final int MAX_REPLIES = 2 << 20;

  private final Allowance.Claim claim;
  private long message;
  private long replies;
  private boolean refused;

  Room(Allowance.Claim claim) {
    this.claim = claim;
  }

  synchronized void admit(long bytes, boolean inAnyCase) {
    message = bytes;
    if (inAnyCase) {
      claim.force(bytes);
    } else {
      refused = !claim.resize(bytes);
    }
  }

  synchronized boolean isRefused() {
    return refused;
  }

  /** A reply is never dropped, since its request has run; those not yet started are refused. */
  synchronized void keepReply(int bytes) {
    replies += bytes;
    if (!claim.resize(message + replies)) {
      claim.force(message + replies);
      refused = true;
    }
  }

  /** Before each request starts. */
  synchronized void require() {
    if (replies > MAX_REPLIES) {
      throw new ApiError(
          HttpStatus.CONTENT_TOO_LARGE,
          "batch-too-large",
          "The batch's replies are over " + MAX_REPLIES + " bytes; send this request again");
    }
    if (refused) {
      throw Limits.busy();
    }
  }

  @Override
  public void close() {
    claim.close();
  }
}
