package org.hypersolve.gallery;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;

/**
 * Brings a database up to date. Script n, the resource {@code migrations/n.sql}, leads from version n - 1 to n, and
 * SQLite's {@code user_version} records the version. A released script is never edited.
 */
final class Migrations {
    private Migrations() {}

    static List<String> scripts() {
        List<String> scripts = new ArrayList<>();
        while (true) {
            try (InputStream in =
                    Migrations.class.getResourceAsStream("/migrations/" + (scripts.size() + 1) + ".sql")) {
                if (in == null) {
                    return scripts;
                }
                scripts.add(new String(in.readAllBytes(), UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** Applies the scripts that the database lacks, each as a whole or not at all. */
    static void apply(Connection connection, List<String> scripts) throws SQLException {
        try (Statement sql = connection.createStatement()) {
            long version = number(sql, "PRAGMA user_version");
            if (version > scripts.size()) {
                throw new SQLException("it is of version " + version
                        + ", from a newer Hypersolve; this one reads up to version " + scripts.size());
            }
            if (version == 0 && number(sql, "SELECT count(*) FROM sqlite_schema") > 0) {
                throw new SQLException("it belongs to another program");
            }
            for (int next = (int) version + 1; next <= scripts.size(); next++) {
                connection.setAutoCommit(false);
                try {
                    sql.executeUpdate(scripts.get(next - 1));
                    sql.executeUpdate("PRAGMA user_version = " + next);
                } catch (SQLException e) {
                    connection.rollback();
                    throw e;
                } finally {
                    connection.setAutoCommit(true); // commits
                }
            }
        }
    }

    static long number(Statement sql, String query) throws SQLException {
        try (ResultSet row = sql.executeQuery(query)) {
            row.next();
            return row.getLong(1);
        }
    }
}
