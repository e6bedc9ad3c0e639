package dev.overtake.store.log;

import java.io.IOException;

/** The log could not grow. Nothing was appended, and a later attempt may succeed. */
public final class LogFull extends RuntimeException {
    LogFull(IOException cause) {
        super(cause.getMessage(), cause);
    }
}
