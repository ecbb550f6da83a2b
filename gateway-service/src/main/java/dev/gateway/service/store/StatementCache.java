package dev.gateway.service.store;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.springframework.aop.support.AopUtils;

/**
 * Keeps a connection's prepared statements, for one thread. SQLite's driver keeps none, and
 * compiling them with their triggers takes a quarter of the writer's time.
 */
final class StatementCache {
  /** More than the statements in the source. Those with a list of values vary, and come and go. */
  private static final int MAX_IDLE = 128;

  private final Connection connection;

  /** The one used longest ago comes first. One in use is absent, so a nested use gets its own. */
  private final Map<String, PreparedStatement> idle = new LinkedHashMap<>();

  private StatementCache(Connection connection) {
    this.connection = connection;
  }

  /** Closing a statement of the result keeps it. Closing the given connection closes them all. */
  static Connection around(Connection connection) {
    StatementCache cache = new StatementCache(connection);
    return proxy(
        Connection.class,
        (self, method, arguments) ->
            method.getName().equals("prepareStatement") && arguments.length == 1
                ? cache.lend((String) arguments[0])
                : AopUtils.invokeJoinpointUsingReflection(connection, method, arguments));
  }

  private PreparedStatement lend(String sql) throws SQLException {
    PreparedStatement kept = idle.remove(sql);
    PreparedStatement statement = kept != null ? kept : connection.prepareStatement(sql);
    AtomicBoolean failed = new AtomicBoolean();
    return proxy(
        PreparedStatement.class,
        (self, method, arguments) -> {
          // The driver discards a statement that has failed, without saying so in isClosed.
          if (method.getName().equals("close") && !failed.get()) {
            takeBack(sql, statement);
            return null;
          }
          try {
            return AopUtils.invokeJoinpointUsingReflection(statement, method, arguments);
          } catch (SQLException e) {
            failed.set(true);
            throw e;
          }
        });
  }

  private void takeBack(String sql, PreparedStatement statement) throws SQLException {
    // Or it would hold on to a large value.
    statement.clearParameters();
    PreparedStatement surplus = idle.put(sql, statement);
    if (idle.size() > MAX_IDLE) {
      surplus = idle.remove(idle.keySet().iterator().next());
    }
    if (surplus != null) {
      surplus.close();
    }
  }

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }
}
