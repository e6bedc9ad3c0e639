package dev.overtake.server;

import dev.overtake.engine.error.SqlException;
import dev.overtake.frontend.settings.Setting;
import dev.overtake.frontend.settings.SettingValues;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code overtake serve}. */
@Command(name = "serve", description = "Serves SQL until SIGTERM or Ctrl-C.", sortOptions = false)
final class Serve implements Callable<Integer> {
    private static final int MAX_PORT = 65_535;
    private static final int MAX_WORKERS = 1024;

    @Option(names = "--port", paramLabel = "PORT", description = "0 takes a free one. Default: ${DEFAULT-VALUE}.")
    private int port = 5440;

    @Option(names = "--listen", paramLabel = "HOST", description = "A loopback address. Default: ${DEFAULT-VALUE}.")
    private String host = "127.0.0.1";

    @Option(names = "--data", paramLabel = "DIR", description = "Made if it is missing. Default: ./overtake-data.")
    private @Nullable Path data;

    @Option(names = "--memory", description = "Keeps nothing on disk.")
    private boolean memory;

    @Option(names = "--workers", paramLabel = "N", description = "Default: one for each core.")
    private int workers = Runtime.getRuntime().availableProcessors();

    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "A setting's default. May be repeated.")
    private Map<String, String> settings = new LinkedHashMap<>();

    @Override
    public Integer call() throws StartFailure, InterruptedException {
        if (memory && data != null) {
            throw new StartFailure("give --data or --memory, not both");
        }
        if (workers < 1 || workers > MAX_WORKERS) {
            throw new StartFailure("--workers must be from 1 to " + MAX_WORKERS);
        }
        Path folder = memory ? null : Objects.requireNonNullElse(data, Path.of("overtake-data"));
        Server server = Server.start(address(), workers, folder, defaults());
        // A signal is the normal way to stop, so it gets the status of success.
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            server.close();
            Runtime.getRuntime().halt(0);
        }));
        announce(server.address(), folder);
        new CountDownLatch(1).await();
        return 0;
    }

    private InetSocketAddress address() throws StartFailure {
        if (port < 0 || port > MAX_PORT) {
            throw new StartFailure("--port must be from 0 to " + MAX_PORT);
        }
        try {
            InetAddress address = InetAddress.getByName(host);
            if (!address.isLoopbackAddress()) {
                throw new StartFailure(
                        "cannot listen on " + host + ": there are no passwords, so only loopback is safe");
            }
            return new InetSocketAddress(address, port);
        } catch (UnknownHostException e) {
            throw new StartFailure("cannot listen on " + host + ": no such host", e);
        }
    }

    private SettingValues defaults() throws StartFailure {
        SettingValues values = SettingValues.INITIAL;
        for (Map.Entry<String, String> setting : settings.entrySet()) {
            try {
                values = values.configure(setting.getKey(), setting.getValue(), Setting.Scope.SERVER);
            } catch (SqlException e) {
                throw new StartFailure(e.getMessage() + (e.hint() == null ? "" : ". " + e.hint()), e);
            }
        }
        return values;
    }

    private static void announce(InetSocketAddress address, @Nullable Path folder) {
        String host = address.getAddress().getHostAddress();
        String urlHost = address.getAddress() instanceof Inet6Address ? "[" + host + "]" : host;
        System.out.println("""
                Overtake is ready, %s. Connect with
                  psql -h %s -p %s -U postgres
                  jdbc:postgresql://%s:%s/postgres?user=postgres\
                """.formatted(
                        folder == null ? "and keeps nothing on disk" : "with its data in " + folder,
                        host,
                        address.getPort(),
                        urlHost,
                        address.getPort()));
    }
}
