package dev.overtake.engine.expression;

import static dev.overtake.engine.operator.Plans.bigint;
import static dev.overtake.engine.operator.Plans.call;
import static dev.overtake.engine.operator.Plans.integer;
import static dev.overtake.engine.operator.Plans.integers;
import static dev.overtake.engine.operator.Plans.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.overtake.engine.function.Functions;
import dev.overtake.engine.function.ScalarFunction;
import dev.overtake.engine.function.SqlFunction;
import dev.overtake.engine.operator.Client;
import dev.overtake.engine.operator.Plans;
import dev.overtake.engine.plan.PlanNode;
import dev.overtake.engine.scalar.Scalar;
import dev.overtake.engine.scalar.Scalar.Constant;
import dev.overtake.engine.type.SessionContext;
import dev.overtake.engine.type.Text;
import dev.overtake.engine.type.Types;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

public final class ExpressionTest {
    private static final Functions FAMILY = Functions.EMPTY.withFamilies(List.of(ExpressionTest.class));
    private static final Scalar UNKNOWN = Constant.nullOf(Types.BOOL);
    private static final Scalar TRUE = Constant.of(true);
    private static final Scalar FALSE = Constant.of(false);
    private static final Scalar FAILING = call("/", integer(1), integer(0));

    private final Client client = new Client();

    @SqlFunction("scale(float8, bool, int8) float8")
    public static double scale(double value, boolean negate, long factor) {
        return (negate ? -value : value) * (double) factor;
    }

    @SqlFunction(value = "describe(int4, bool, text...) text", strict = false)
    public static Text describe(SessionContext session, Long number, Boolean flag, Text[] rest) {
        return Text.of(session.userName() + " " + number + " " + flag + " " + Arrays.toString(rest));
    }

    @Test
    void callsPassEveryCarrier() {
        Scalar half = Constant.ofWord(Types.FLOAT8, Double.doubleToRawLongBits(0.5));
        assertThat(value(own("scale", half, TRUE, bigint(3)))).isEqualTo("-1.5");
        assertThat(value(own("scale", half, UNKNOWN, bigint(3)))).isEmpty();
        assertThat(value(own("describe", integer(null), TRUE, text("x"), text(null))))
                .isEqualTo("tester null true [x, null]");
    }

    @Test
    void aNullArgumentDoesNotHideAnErrorInAnother() {
        assertThatThrownBy(() -> value(call("+", integer(null), FAILING))).hasMessage("division by zero");
    }

    @Test
    void logicHasThreeValues() {
        assertThat(value(new Scalar.And(List.of(UNKNOWN, FALSE)))).isEqualTo("f");
        assertThat(value(new Scalar.And(List.of(UNKNOWN, TRUE)))).isEmpty();
        assertThat(value(new Scalar.Or(List.of(UNKNOWN, TRUE)))).isEqualTo("t");
        assertThat(value(new Scalar.Or(List.of(UNKNOWN, FALSE)))).isEmpty();
        assertThat(value(new Scalar.Not(UNKNOWN))).isEmpty();
        assertThat(value(new Scalar.Is(UNKNOWN, false))).isEqualTo("f");
    }

    @Test
    void conditionalsEvaluateOnlyWhatTheyNeed() {
        var branches = List.of(new Scalar.When(UNKNOWN, FAILING), new Scalar.When(TRUE, integer(2)));
        assertThat(value(new Scalar.Case(branches, FAILING))).isEqualTo("2");
        assertThat(value(new Scalar.Coalesce(List.of(integer(null), integer(3), FAILING))))
                .isEqualTo("3");
    }

    @Test
    void comparisonsThatTreatNullAsAValue() {
        ScalarFunction equality = call("=", integer(0), integer(0)).function();
        assertThat(value(new Scalar.IsDistinct(integer(null), integer(null), equality)))
                .isEqualTo("f");
        assertThat(value(new Scalar.IsDistinct(integer(1), integer(null), equality)))
                .isEqualTo("t");
        assertThat(value(new Scalar.IsDistinct(integer(1), integer(1), equality)))
                .isEqualTo("f");
        assertThat(value(new Scalar.NullIf(integer(1), integer(1), equality))).isEmpty();
        assertThat(value(new Scalar.NullIf(integer(1), integer(null), equality)))
                .isEqualTo("1");
        assertThat(value(new Scalar.Extremum(true, integers(1, null, 3, 2)))).isEqualTo("3");
    }

    @Test
    void searchedAndHashedListsAgree() {
        for (List<Scalar> items : List.of(integers(1, 2), integers(1, 2, 3, 4, 5, 6, 7, 8, 9))) {
            List<Scalar> withNull =
                    Stream.concat(Stream.of(integer(null)), items.stream()).toList();
            assertThat(value(new Scalar.InList(integer(2), withNull))).isEqualTo("t");
            assertThat(value(new Scalar.InList(integer(0), items))).isEqualTo("f");
            assertThat(value(new Scalar.InList(integer(0), withNull))).isEmpty();
            assertThat(value(new Scalar.InList(integer(null), items))).isEmpty();
        }
    }

    @Test
    void castsThroughTextAndToATypmod() {
        int typmod = Types.NUMERIC.typmod(List.of(4, 1));
        assertThat(value(new Scalar.EnforceTypmod(new Scalar.CastViaText(text("1.25"), Types.NUMERIC), typmod, false)))
                .isEqualTo("1.3");
    }

    @Test
    void nestingIsBoundedBeforeTheStackIs() {
        assertThat(value(sumOfOnes(1100))).isEqualTo("1100");
        assertThatThrownBy(() -> value(sumOfOnes(50_000))).hasMessage("stack depth limit exceeded");
    }

    private static Scalar sumOfOnes(int count) {
        Scalar sum = integer(1);
        for (int i = 1; i < count; i++) {
            sum = call("+", sum, integer(1));
        }
        return sum;
    }

    private static Scalar own(String name, Scalar... arguments) {
        return new Scalar.Call((ScalarFunction) FAMILY.overloads(name).getFirst(), List.of(arguments));
    }

    private String value(Scalar scalar) {
        return client.run(new Plans().select(PlanNode.ValuesScan.ONE_EMPTY_ROW, scalar))
                .getFirst();
    }
}
