package dev.overtake.frontend.pgwire;

import dev.overtake.engine.copy.ByteSource;
import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.engine.type.Bytes;

/** The CopyData messages of one COPY, as a stream. */
final class CopyData implements ByteSource {
    private final Inbound in;
    private Bytes chunk = new Bytes(new byte[0], 0, 0);
    private int consumed;
    private boolean done;

    CopyData(Inbound in) {
        this.in = in;
    }

    @Override
    public int read(byte[] into, int offset, int length) {
        while (consumed == chunk.length()) {
            if (done) {
                return -1;
            }
            accept(in.awaitInStatement());
        }
        int count = Math.min(length, chunk.length() - consumed);
        System.arraycopy(chunk.array(), chunk.offset() + consumed, into, offset, count);
        consumed += count;
        return count;
    }

    private void accept(Inbound.Frame frame) {
        switch (frame.type()) {
            case 'd' -> {
                chunk = frame.body().readRest();
                consumed = 0;
            }
            case 'c' -> done = true;
            case 'f' ->
                throw new SqlException(
                        SqlState.QUERY_CANCELED,
                        "COPY from stdin failed: " + frame.body().readString());
            case 'H', 'S' -> {} // A driver sends these after Execute, without knowing that it was a COPY.
            default ->
                throw new Fatal(
                        SqlState.PROTOCOL_VIOLATION,
                        "unexpected message type 0x%02X during COPY from stdin".formatted((int) frame.type()));
        }
    }
}
