package dev.gateway.service.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.ResultSetExtractor;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

class StatementCacheTest {
  private static final String INSERT = "INSERT INTO number VALUES (?)";

  private Connection connection;
  private JdbcClient jdbc;

  @BeforeEach
  void open() throws SQLException {
    connection = StatementCache.around(DriverManager.getConnection("jdbc:sqlite::memory:"));
    jdbc = JdbcClient.create(new SingleConnectionDataSource(connection, true));
    jdbc.sql("CREATE TABLE number (value INTEGER PRIMARY KEY) STRICT").update();
  }

  @AfterEach
  void close() throws SQLException {
    connection.close();
  }

  private PreparedStatement compiled(String sql) throws SQLException {
    try (PreparedStatement lent = connection.prepareStatement(sql)) {
      return lent.unwrap(PreparedStatement.class);
    }
  }

  private List<Long> numbers() {
    return jdbc.sql("SELECT value FROM number").query(Long.class).list();
  }

  @Test
  void aStatementIsCompiledOnceUntilManyOthersPushItOut() throws SQLException {
    PreparedStatement first = compiled(INSERT);
    assertThat(compiled(INSERT)).isSameAs(first);

    for (int i = 0; i < 128; i++) {
      compiled("SELECT " + i);
    }

    assertThat(first.isClosed()).isTrue();
    assertThat(compiled(INSERT)).isNotSameAs(first);
  }

  @Test
  void aStatementThatFailedWorksAgain() {
    jdbc.sql(INSERT).param(1).update();
    assertThatThrownBy(() -> jdbc.sql(INSERT).param(1).update()).hasMessageContaining("UNIQUE");
    assertThatThrownBy(() -> jdbc.sql(INSERT).param("text").update())
        .hasMessageContaining("mismatch");

    jdbc.sql(INSERT).param(2).update();

    assertThat(numbers()).containsExactly(1L, 2L);
  }

  @Test
  void aQueryThatFailsAtALaterRowWorksAgain() {
    jdbc.sql("INSERT INTO number VALUES (1), (2)").update();
    String query = "SELECT json(iif(value = ?, 'broken', value)) FROM number";
    assertThatThrownBy(() -> jdbc.sql(query).param(2).query(String.class).list())
        .hasMessageContaining("malformed");

    assertThat(jdbc.sql(query).param(3).query(String.class).list()).containsExactly("1", "2");
  }

  @Test
  void aQueryMayRunWithinItself() {
    jdbc.sql("INSERT INTO number VALUES (1), (2)").update();

    assertThat(jdbc.sql("SELECT value FROM number").query((row, index) -> numbers()).list())
        .containsExactly(List.of(1L, 2L), List.of(1L, 2L));
  }

  @Test
  void aKeptStatementDoesNotHoldItsTransactionOpen() {
    jdbc.sql("BEGIN").update();
    jdbc.sql("INSERT INTO number VALUES (1), (2) RETURNING value")
        .query((ResultSetExtractor<Boolean>) ResultSet::next);
    jdbc.sql("COMMIT").update();

    assertThat(numbers()).containsExactly(1L, 2L);
  }
}
