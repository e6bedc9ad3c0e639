package dev.overtake.frontend.settings;

import dev.overtake.engine.error.SqlException;
import dev.overtake.engine.error.SqlState;
import dev.overtake.frontend.settings.Setting.Scope;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A value for every setting. It is immutable, so a savepoint keeps the settings by keeping a reference. */
public final class SettingValues {
    public static final SettingValues INITIAL =
            new SettingValues(Settings.all().stream().map(Setting::initial).toArray(), Map.of());

    private static final int MAX_CUSTOM_SETTINGS = 1000;

    private final Object[] values;

    /** The settings that applications have made up, by their names in lower case. */
    private final Map<String, String> custom;

    private SettingValues(Object[] values, Map<String, String> custom) {
        this.values = values;
        this.custom = custom;
    }

    @SuppressWarnings("unchecked")
    public <T> T get(Setting<T> setting) {
        return (T) values[setting.index()];
    }

    public <T> String show(Setting<T> setting) {
        return setting.domain().show(get(setting));
    }

    /** The text of any setting, or null if there is none of this name. */
    public @Nullable String show(String name) {
        Setting<?> setting = Settings.find(name);
        return setting != null ? show(setting) : custom.get(name.toLowerCase(Locale.ROOT));
    }

    /** These values with one changed by the command line, or by a client as it connects. */
    public SettingValues configure(String name, String text, Scope authority) {
        Setting<?> setting = Settings.find(name);
        if (setting == null) {
            return withCustom(name, text);
        }
        checkAuthority(setting, authority);
        Setting<?> target = setting.sessionDefault() == null ? setting : setting.sessionDefault();
        return parse(target, text).forNewTransaction();
    }

    static void checkAuthority(Setting<?> setting, Scope authority) {
        if (setting.scope() == Scope.FIXED || (setting.scope() == Scope.SERVER && authority != Scope.SERVER)) {
            throw new SqlException(
                    SqlState.CANT_CHANGE_RUNTIME_PARAM,
                    "parameter \"" + setting.name() + "\" cannot be changed"
                            + (setting.scope() == Scope.SERVER ? " without restarting the server" : ""));
        }
    }

    private <T> SettingValues parse(Setting<T> setting, String text) {
        return with(setting, setting.domain().parse(setting.name(), text));
    }

    <T> SettingValues with(Setting<T> setting, T value) {
        if (get(setting).equals(value)) {
            return this;
        }
        Object[] changed = values.clone();
        changed[setting.index()] = value;
        return new SettingValues(changed, custom);
    }

    SettingValues withCustom(String name, String text) {
        if (!Settings.isCustomName(name)) {
            throw Settings.unknown(name);
        }
        Map<String, String> changed = new HashMap<>(custom);
        changed.put(name.toLowerCase(Locale.ROOT), text);
        if (changed.size() > MAX_CUSTOM_SETTINGS) {
            throw new SqlException(
                    SqlState.PROGRAM_LIMIT_EXCEEDED,
                    "a session can have at most " + MAX_CUSTOM_SETTINGS + " custom settings");
        }
        return new SettingValues(values, changed);
    }

    /** These values, with blanks for the custom settings that only {@code other} has: once made, those stay known. */
    SettingValues knowing(SettingValues other) {
        if (custom.keySet().containsAll(other.custom.keySet())) {
            return this;
        }
        Map<String, String> known = new HashMap<>(custom);
        other.custom.keySet().forEach(name -> known.putIfAbsent(name, ""));
        return new SettingValues(values, known);
    }

    /** These values, with the transaction's characteristics at the session's defaults. */
    SettingValues forNewTransaction() {
        return with(Settings.ISOLATION, get(Settings.DEFAULT_ISOLATION))
                .with(Settings.READ_ONLY, get(Settings.DEFAULT_READ_ONLY))
                .with(Settings.DEFERRABLE, get(Settings.DEFAULT_DEFERRABLE));
    }

    /** These values, with the transaction's characteristics as in {@code other}. */
    SettingValues inTransactionOf(SettingValues other) {
        return with(Settings.ISOLATION, other.get(Settings.ISOLATION))
                .with(Settings.READ_ONLY, other.get(Settings.READ_ONLY))
                .with(Settings.DEFERRABLE, other.get(Settings.DEFERRABLE));
    }
}
