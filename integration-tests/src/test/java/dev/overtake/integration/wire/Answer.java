package dev.overtake.integration.wire;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;

/** The replies up to ReadyForQuery, or up to the end of the connection. */
public record Answer(List<Reply> replies) {
    public <T extends Reply> List<T> all(Class<T> kind) {
        return replies.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    public List<Reply.Report> errors() {
        return all(Reply.Report.class).stream().filter(Reply.Report::isError).toList();
    }

    /** Fails the test if there was an error. */
    public Answer succeeded() {
        assertThat(errors()).as("errors").isEmpty();
        return this;
    }

    /** Fails the test unless there was one error. */
    public Reply.Report error() {
        assertThat(errors()).as("errors in %s", replies).hasSize(1);
        return errors().getFirst();
    }

    public String errorState() {
        return error().state();
    }

    /** Each row as its values with bars between them. */
    public List<String> rows() {
        return succeeded().all(Reply.Row.class).stream().map(Reply::toString).toList();
    }

    /** The command tag of the last statement. */
    public String tag() {
        return succeeded().all(Reply.Complete.class).getLast().tag();
    }
}
