package dev.overtake.integration;

import dev.overtake.integration.harness.SharedServer;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs a class's tests on PostgreSQL, which proves that they expect the right thing, and on Overtake. */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@ParameterizedClass
@EnumSource(
        value = SharedServer.class,
        names = {"POSTGRES", "OVERTAKE_ONE_WORKER"})
@interface OnBothServers {}
