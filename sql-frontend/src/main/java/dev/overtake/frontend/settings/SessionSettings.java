package dev.overtake.frontend.settings;

import dev.overtake.frontend.settings.Setting.Scope;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One session's settings. A change is undone by a rollback, and a local one by the end of its transaction too. */
public final class SessionSettings {
    /** What RESET returns to. */
    private final SettingValues defaults;

    private SettingValues committed;
    private SettingValues current;

    /** What a commit would leave: the current values without the local changes. */
    private SettingValues lasting;

    /** The state of the settings at a savepoint. */
    public record Mark(SettingValues current, SettingValues lasting) {}

    public SessionSettings(SettingValues defaults) {
        this.defaults = defaults;
        this.committed = defaults;
        this.current = defaults;
        this.lasting = defaults;
    }

    public SettingValues current() {
        return current;
    }

    public <T> T get(Setting<T> setting) {
        return current.get(setting);
    }

    /** Sets a setting by its name, or with a null text resets it. */
    public void set(String name, @Nullable String text, boolean local) {
        Setting<?> setting = Settings.find(name);
        if (setting == null) {
            String value = text != null ? text : Objects.requireNonNullElse(defaults.show(name), "");
            change(values -> values.withCustom(name, value), local);
        } else {
            set(setting, text, local);
        }
    }

    private <T> void set(Setting<T> setting, @Nullable String text, boolean local) {
        SettingValues.checkAuthority(setting, Scope.SESSION);
        T value = text == null ? defaults.get(setting) : setting.domain().parse(setting.name(), text);
        change(values -> values.with(setting, value), local);
    }

    public void resetAll() {
        change(values -> defaults.knowing(values).inTransactionOf(values), false);
    }

    /** Gives the new transaction the characteristics and the priority of the one to which it is chained. */
    public void chainTo(SettingValues previous) {
        change(
                values -> values.inTransactionOf(previous).with(Settings.PRIORITY, previous.get(Settings.PRIORITY)),
                true);
    }

    private void change(UnaryOperator<SettingValues> change, boolean local) {
        current = change.apply(current);
        if (!local) {
            lasting = change.apply(lasting);
        }
    }

    public Mark mark() {
        return new Mark(current, lasting);
    }

    public void rollbackTo(Mark mark) {
        current = mark.current.knowing(current);
        lasting = mark.lasting;
    }

    /** Keeps the changes made since the mark, except that READ ONLY ends with the savepoint in which it began. */
    public void release(Mark mark) {
        current = current.inTransactionOf(mark.current);
    }

    /** Undoes the changes of a failed transaction. Its characteristics last until it ends, for AND CHAIN to pass on. */
    public void abort() {
        current = committed.knowing(current).inTransactionOf(current).with(Settings.PRIORITY, get(Settings.PRIORITY));
        lasting = committed;
    }

    public void commit() {
        endTransaction(lasting);
    }

    public void rollback() {
        endTransaction(committed);
    }

    private void endTransaction(SettingValues outcome) {
        if (current != committed || lasting != committed) {
            committed = outcome.knowing(current).forNewTransaction();
            current = committed;
            lasting = committed;
        }
    }
}
