package dev.overtake.engine.function;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Makes a public static method of a family class a {@link ScalarFunction}, whose contract it must follow. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface SqlFunction {
    /**
     * The overloads that the method serves, with types named as in pg_type: {@code "left(text, int4) text"}, {@code
     * "+(int4, int2) int4"}, {@code "concat(any...) text"}.
     */
    String[] value();

    boolean strict() default true;

    Volatility volatility() default Volatility.IMMUTABLE;
}
