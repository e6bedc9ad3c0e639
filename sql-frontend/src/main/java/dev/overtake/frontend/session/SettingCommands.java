package dev.overtake.frontend.session;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.frontend.ast.SessionStatement;
import dev.overtake.frontend.ast.TransactionMode;
import dev.overtake.frontend.settings.Setting;
import dev.overtake.frontend.settings.Settings;
import java.util.Comparator;
import java.util.List;

/** SET and SHOW, in all their forms. */
final class SettingCommands {
    private SettingCommands() {}

    static void set(Session session, SessionStatement.Set set) {
        if (set.local()) {
            session.block.warnUnlessBlock("SET LOCAL");
        }
        Setting<?> setting = Settings.find(set.name());
        if (set.values().size() > 1 && (setting == null || !setting.domain().isList())) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "SET " + set.name() + " takes only one argument");
        }
        session.setSetting(set.name(), set.values().isEmpty() ? null : String.join(", ", set.values()), set.local());
    }

    static void setTransaction(Session session, List<TransactionMode> modes) {
        for (TransactionMode mode : modes) {
            setMode(session, mode, false, true);
        }
    }

    static void setCharacteristics(Session session, List<TransactionMode> modes, boolean local) {
        for (TransactionMode mode : modes) {
            setMode(session, mode, true, local);
        }
    }

    private static void setMode(Session session, TransactionMode mode, boolean asDefault, boolean local) {
        switch (mode) {
            case TransactionMode.Isolation(var level) ->
                set(session, asDefault ? Settings.DEFAULT_ISOLATION : Settings.ISOLATION, level, local);
            case TransactionMode.ReadOnly(boolean on) ->
                set(session, asDefault ? Settings.DEFAULT_READ_ONLY : Settings.READ_ONLY, on, local);
            case TransactionMode.Deferrable(boolean on) ->
                set(session, asDefault ? Settings.DEFAULT_DEFERRABLE : Settings.DEFERRABLE, on, local);
            case TransactionMode.Priority(String level) -> session.setSetting(Settings.PRIORITY.name(), level, local);
        }
    }

    /** Goes by way of the text, so that every spelling passes the same checks. */
    private static <T> void set(Session session, Setting<T> setting, T value, boolean local) {
        session.setSetting(setting.name(), setting.domain().show(value), local);
    }

    static String displayName(String name) {
        Setting<?> setting = Settings.find(name);
        return setting == null ? name : setting.name();
    }

    static Result show(Session session, String name) {
        String value = session.setting(name);
        if (value == null) {
            throw Settings.unknown(name);
        }
        return Result.of("SHOW", List.of(List.of(value)));
    }

    static Result showAll(Session session) {
        return Result.of(
                "SHOW",
                Settings.all().stream()
                        .sorted(Comparator.comparing(Setting::name, String.CASE_INSENSITIVE_ORDER))
                        .map(setting ->
                                List.of(setting.name(), session.settings().show(setting), setting.description()))
                        .toList());
    }
}
