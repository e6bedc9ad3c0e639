package dev.overtake.engine.function;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Makes a public static method of a family class a {@link Cast}. Each entry is a pair such as {@code "int8 int4"}. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface SqlCast {
    String[] implicit() default {};

    String[] assignment() default {};

    String[] explicit() default {};

    Volatility volatility() default Volatility.IMMUTABLE;
}
