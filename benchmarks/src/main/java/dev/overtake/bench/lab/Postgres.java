package dev.overtake.bench.lab;

import com.sun.security.auth.module.UnixSystem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The installed PostgreSQL: its programs, and throwaway servers made with them. */
public final class Postgres {
    private static final String USER = "postgres";
    private static final int SPARE_CONNECTIONS = 100;

    /** For data that fits in memory, with no checkpoint during a run. Commits stay durable. */
    private static final List<String> TUNING = List.of(
            "--shared_buffers=2GB",
            "--work_mem=64MB",
            "--max_wal_size=8GB",
            "--checkpoint_timeout=1h",
            "--wal_level=minimal",
            "--max_wal_senders=0",
            "--wal_sync_method=open_datasync",
            "--fsync=on",
            "--synchronous_commit=on",
            "--max_pred_locks_per_transaction=256",
            "--timezone=UTC");

    private final Lab lab;
    private final Path programs;
    private final boolean isRoot = new UnixSystem().getUid() == 0;

    private Postgres(Lab lab, Path programs) {
        this.lab = lab;
        this.programs = programs;
    }

    public static Postgres find(Lab lab) throws InterruptedException {
        try {
            return new Postgres(lab, Path.of(lab.run("pg_config", "--bindir").strip()));
        } catch (IOException e) {
            throw new BenchmarkFailure("install PostgreSQL, and put its pg_config on the PATH: " + e.getMessage());
        }
    }

    public String program(String name) {
        return programs.resolve(name).toString();
    }

    public String version() throws IOException, InterruptedException {
        return lab.run(program("postgres"), "--version").strip().replace("postgres (PostgreSQL)", "PostgreSQL");
    }

    public Server start(int clients) throws IOException, InterruptedException {
        Path data = lab.newFolder();
        if (isRoot) {
            Files.setOwner(
                    data, data.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName(USER));
        }
        List<String> initdb = command("initdb", data);
        initdb.addAll(List.of("--no-sync", "--auth=trust", "--username=" + USER, "--encoding=UTF8", "--locale=C"));
        lab.start("initdb", initdb, Map.of()).finish();
        return Server.start(lab, "PostgreSQL", port -> serve(data, port, clients), Map.of());
    }

    private List<String> serve(Path data, int port, int clients) {
        List<String> command = command("postgres", data);
        command.addAll(List.of(
                "--listen_addresses=" + Server.HOST,
                "--port=" + port,
                "--unix_socket_directories=",
                "--max_connections=" + (clients + SPARE_CONNECTIONS)));
        command.addAll(TUNING);
        return command;
    }

    /** PostgreSQL refuses to run as root. Unlike su, setpriv execs, so that our signals reach the server. */
    private List<String> command(String name, Path data) {
        List<String> command = new ArrayList<>();
        if (isRoot) {
            command.addAll(List.of("setpriv", "--reuid=" + USER, "--regid=" + USER, "--init-groups"));
        }
        command.addAll(List.of(program(name), "-D", data.toString()));
        return command;
    }
}
