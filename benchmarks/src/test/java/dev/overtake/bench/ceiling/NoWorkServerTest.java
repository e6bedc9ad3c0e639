package dev.overtake.bench.ceiling;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overtake.frontend.net.Listener;
import java.io.ByteArrayOutputStream;
import java.net.Socket;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

class NoWorkServerTest {
    private static final byte[] REQUESTS = hex("""
            00000008 04d2162f                   # SSLRequest
            00000009 00030000 00                # StartupMessage
            51 00000006 3b00                    # Query
            50 00000009 00 3b00 0000            # Parse
            42 0000000c 00 00 0000 0000 0000    # Bind
            44 00000006 50 00                   # Describe
            45 00000009 00 00000000             # Execute
            53 00000004                         # Sync
            58 00000004                         # Terminate
            """);
    private static final byte[] FIRST_REPLIES = hex("""
            4e                                  # no encryption
            52 00000008 00000000                # AuthenticationOk
            """);
    private static final byte[] LAST_REPLIES = hex("""
            5a 00000005 49                      # ReadyForQuery
            43 00000007 444f00  5a 00000005 49  # CommandComplete, ReadyForQuery
            31 00000004  32 00000004            # ParseComplete, BindComplete
            6e 00000004                         # NoData
            43 00000007 444f00  5a 00000005 49  # CommandComplete, ReadyForQuery
            """);

    @Test
    void answersBothProtocolsAndThenHangsUp() throws Exception {
        Listener listener = NoWorkServer.serve(0, 1);
        try (Socket socket =
                new Socket(listener.address().getAddress(), listener.address().getPort())) {
            socket.getOutputStream().write(REQUESTS);
            assertThat(socket.getInputStream().readAllBytes())
                    .startsWith(FIRST_REPLIES)
                    .endsWith(LAST_REPLIES);
        } finally {
            listener.close(new IllegalStateException("the test is over"));
        }
    }

    @Test
    void answersAlikeWhenBytesArriveOneByOne() {
        ByteArrayOutputStream replies = new ByteArrayOutputStream();
        Responder responder = new Responder(replies::writeBytes);
        for (int i = 0; i < REQUESTS.length; i++) {
            assertThat(responder.receive(new byte[] {REQUESTS[i]})).isEqualTo(i < REQUESTS.length - 1);
        }
        assertThat(replies.toByteArray()).startsWith(FIRST_REPLIES).endsWith(LAST_REPLIES);
    }

    private static byte[] hex(String listing) {
        return HexFormat.of().parseHex(listing.replaceAll("#.*|\\s", ""));
    }
}
