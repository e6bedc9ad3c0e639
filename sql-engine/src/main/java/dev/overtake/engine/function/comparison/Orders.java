package dev.overtake.engine.function.comparison;

import dev.overtake.engine.type.Bytes;
import dev.overtake.engine.type.Text;
import dev.overtake.engine.type.datetime.Interval;
import dev.overtake.engine.type.number.Numeric;

/** The comparisons of each way that values are ordered. {@link Comparisons} says which types are ordered how. */
public final class Orders {
    private Orders() {}

    public static final class Booleans {
        private Booleans() {}

        public static boolean equal(boolean left, boolean right) {
            return Boolean.compare(left, right) == 0;
        }

        public static boolean notEqual(boolean left, boolean right) {
            return Boolean.compare(left, right) != 0;
        }

        public static boolean less(boolean left, boolean right) {
            return Boolean.compare(left, right) < 0;
        }

        public static boolean lessOrEqual(boolean left, boolean right) {
            return Boolean.compare(left, right) <= 0;
        }

        public static boolean greater(boolean left, boolean right) {
            return Boolean.compare(left, right) > 0;
        }

        public static boolean greaterOrEqual(boolean left, boolean right) {
            return Boolean.compare(left, right) >= 0;
        }
    }

    public static final class Words {
        private Words() {}

        public static boolean equal(long left, long right) {
            return left == right;
        }

        public static boolean notEqual(long left, long right) {
            return left != right;
        }

        public static boolean less(long left, long right) {
            return left < right;
        }

        public static boolean lessOrEqual(long left, long right) {
            return left <= right;
        }

        public static boolean greater(long left, long right) {
            return left > right;
        }

        public static boolean greaterOrEqual(long left, long right) {
            return left >= right;
        }
    }

    /** Unlike in Java, NaN equals itself and follows all numbers. */
    public static final class Floats {
        private Floats() {}

        public static boolean equal(double left, double right) {
            return compare(left, right) == 0;
        }

        public static boolean notEqual(double left, double right) {
            return compare(left, right) != 0;
        }

        public static boolean less(double left, double right) {
            return compare(left, right) < 0;
        }

        public static boolean lessOrEqual(double left, double right) {
            return compare(left, right) <= 0;
        }

        public static boolean greater(double left, double right) {
            return compare(left, right) > 0;
        }

        public static boolean greaterOrEqual(double left, double right) {
            return compare(left, right) >= 0;
        }

        private static int compare(double left, double right) {
            return left == right ? 0 : Double.compare(left, right);
        }
    }

    public static final class Numerics {
        private Numerics() {}

        public static boolean equal(Numeric left, Numeric right) {
            return left.compareTo(right) == 0;
        }

        public static boolean notEqual(Numeric left, Numeric right) {
            return left.compareTo(right) != 0;
        }

        public static boolean less(Numeric left, Numeric right) {
            return left.compareTo(right) < 0;
        }

        public static boolean lessOrEqual(Numeric left, Numeric right) {
            return left.compareTo(right) <= 0;
        }

        public static boolean greater(Numeric left, Numeric right) {
            return left.compareTo(right) > 0;
        }

        public static boolean greaterOrEqual(Numeric left, Numeric right) {
            return left.compareTo(right) >= 0;
        }
    }

    public static final class Strings {
        private Strings() {}

        public static boolean equal(Bytes left, Bytes right) {
            return left.equals(right);
        }

        public static boolean notEqual(Bytes left, Bytes right) {
            return !left.equals(right);
        }

        public static boolean less(Bytes left, Bytes right) {
            return left.compareTo(right) < 0;
        }

        public static boolean lessOrEqual(Bytes left, Bytes right) {
            return left.compareTo(right) <= 0;
        }

        public static boolean greater(Bytes left, Bytes right) {
            return left.compareTo(right) > 0;
        }

        public static boolean greaterOrEqual(Bytes left, Bytes right) {
            return left.compareTo(right) >= 0;
        }
    }

    public static final class PaddedStrings {
        private PaddedStrings() {}

        public static boolean equal(Text left, Text right) {
            return compare(left, right) == 0;
        }

        public static boolean notEqual(Text left, Text right) {
            return compare(left, right) != 0;
        }

        public static boolean less(Text left, Text right) {
            return compare(left, right) < 0;
        }

        public static boolean lessOrEqual(Text left, Text right) {
            return compare(left, right) <= 0;
        }

        public static boolean greater(Text left, Text right) {
            return compare(left, right) > 0;
        }

        public static boolean greaterOrEqual(Text left, Text right) {
            return compare(left, right) >= 0;
        }

        private static int compare(Text left, Text right) {
            return left.withoutTrailingSpaces().compareTo(right.withoutTrailingSpaces());
        }
    }

    public static final class Intervals {
        private Intervals() {}

        public static boolean equal(Interval left, Interval right) {
            return left.compareTo(right) == 0;
        }

        public static boolean notEqual(Interval left, Interval right) {
            return left.compareTo(right) != 0;
        }

        public static boolean less(Interval left, Interval right) {
            return left.compareTo(right) < 0;
        }

        public static boolean lessOrEqual(Interval left, Interval right) {
            return left.compareTo(right) <= 0;
        }

        public static boolean greater(Interval left, Interval right) {
            return left.compareTo(right) > 0;
        }

        public static boolean greaterOrEqual(Interval left, Interval right) {
            return left.compareTo(right) >= 0;
        }
    }
}
