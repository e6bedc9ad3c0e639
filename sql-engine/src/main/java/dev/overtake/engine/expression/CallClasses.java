package dev.overtake.engine.expression;

import static java.lang.constant.ConstantDescs.CD_Double;
import static java.lang.constant.ConstantDescs.CD_Object;
import static java.lang.constant.ConstantDescs.CD_boolean;
import static java.lang.constant.ConstantDescs.CD_double;
import static java.lang.constant.ConstantDescs.CD_long;
import static java.lang.constant.ConstantDescs.CD_void;
import static java.lang.constant.ConstantDescs.INIT_NAME;
import static java.lang.constant.ConstantDescs.MTD_void;

import dev.overtake.engine.function.ScalarFunction;
import dev.overtake.engine.type.SessionContext;
import java.lang.classfile.ClassFile;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Label;
import java.lang.classfile.TypeKind;
import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Generates an evaluator class for each function, so that its method is called directly, on unboxed arguments, and can
 * be inlined. For a strict {@code long add(long, long)} the class amounts to:
 *
 * <pre>{@code
 * public long word(Frame frame) {
 *     long a = argument0.word(frame);  boolean anyNull = frame.wasNull;
 *     long b = argument1.word(frame);  anyNull |= frame.wasNull;
 *     frame.wasNull = anyNull;
 *     return anyNull ? 0 : Integers.add(a, b);
 * }
 * }</pre>
 */
final class CallClasses {
    private static final ClassDesc EVALUATOR = describe(Evaluator.class);
    private static final ClassDesc FRAME = describe(Frame.class);
    private static final MethodTypeDesc WORD = MethodTypeDesc.of(CD_long, FRAME);
    private static final MethodTypeDesc OBJECT = MethodTypeDesc.of(CD_Object, FRAME);

    /** It holds at most an entry for each function in the registry. */
    private static final Map<ScalarFunction, Constructor<?>> CONSTRUCTORS = new ConcurrentHashMap<>();

    private final ScalarFunction function;
    private final Method method;
    private final Class<?>[] arguments;
    private final boolean returnsWord;
    private final ClassDesc self;

    private CallClasses(ScalarFunction function) {
        this.function = function;
        method = function.method();
        arguments = argumentClasses(function);
        returnsWord = method.getReturnType().isPrimitive();
        self = ClassDesc.of(CallClasses.class.getPackageName(), "Call_" + method.getName());
    }

    /** The parameters of a function's method, without the session. */
    static Class<?>[] argumentClasses(ScalarFunction function) {
        Class<?>[] parameters = function.method().getParameterTypes();
        return Arrays.copyOfRange(parameters, function.takesContext() ? 1 : 0, parameters.length);
    }

    /** Each argument gives a word where the method takes a primitive, and an object elsewhere. */
    static Evaluator call(ScalarFunction function, Evaluator[] arguments) {
        try {
            // Not computeIfAbsent: a worker must not wait for a lock while another defines a class.
            Constructor<?> constructor = CONSTRUCTORS.get(function);
            if (constructor == null) {
                constructor = MethodHandles.lookup()
                        .defineHiddenClass(new CallClasses(function).generate(), true)
                        .lookupClass()
                        .getConstructor(Evaluator[].class);
                CONSTRUCTORS.putIfAbsent(function, constructor);
            }
            return (Evaluator) constructor.newInstance((Object) arguments);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot generate a call to " + function.method(), e);
        }
    }

    private byte[] generate() {
        ClassDesc base = describe(returnsWord ? Evaluator.OfWord.class : Evaluator.OfObject.class);
        return ClassFile.of().build(self, type -> {
            type.withSuperclass(base).withFlags(ClassFile.ACC_FINAL | ClassFile.ACC_SYNTHETIC);
            for (int i = 0; i < arguments.length; i++) {
                type.withField(field(i), EVALUATOR, ClassFile.ACC_PRIVATE | ClassFile.ACC_FINAL);
            }
            type.withMethodBody(
                    INIT_NAME,
                    MethodTypeDesc.of(CD_void, EVALUATOR.arrayType()),
                    ClassFile.ACC_PUBLIC,
                    code -> construct(code, base));
            type.withMethodBody(
                    returnsWord ? "word" : "object", returnsWord ? WORD : OBJECT, ClassFile.ACC_PUBLIC, this::evaluate);
        });
    }

    private void construct(CodeBuilder code, ClassDesc base) {
        code.aload(0).invokespecial(base, INIT_NAME, MTD_void);
        for (int i = 0; i < arguments.length; i++) {
            code.aload(0).aload(1).loadConstant(i).aaload().putfield(self, field(i), EVALUATOR);
        }
        code.return_();
    }

    /** As in PostgreSQL, every argument is evaluated even if an earlier one was null. */
    private void evaluate(CodeBuilder code) {
        int anyNull = code.allocateLocal(TypeKind.INT);
        code.iconst_0().istore(anyNull);
        int[] locals = new int[arguments.length];
        for (int i = 0; i < arguments.length; i++) {
            code.aload(0).getfield(self, field(i), EVALUATOR).aload(1);
            locals[i] = arguments[i].isPrimitive() ? storeWord(code, anyNull) : storeObject(code, anyNull);
        }
        if (returnsWord) {
            code.aload(1).iload(anyNull).putfield(FRAME, "wasNull", CD_boolean);
        }
        Label call = code.newLabel();
        code.iload(anyNull).ifeq(call);
        if (returnsWord) {
            code.lconst_0().lreturn();
        } else {
            code.aconst_null().areturn();
        }
        code.labelBinding(call);
        invoke(code, locals);
        returnResult(code);
    }

    private static int storeWord(CodeBuilder code, int anyNull) {
        int local = code.allocateLocal(TypeKind.LONG);
        code.invokevirtual(EVALUATOR, "word", WORD).lstore(local);
        code.aload(1)
                .getfield(FRAME, "wasNull", CD_boolean)
                .iload(anyNull)
                .ior()
                .istore(anyNull);
        return local;
    }

    private int storeObject(CodeBuilder code, int anyNull) {
        int local = code.allocateLocal(TypeKind.REFERENCE);
        code.invokevirtual(EVALUATOR, "object", OBJECT).astore(local);
        if (function.strict()) {
            Label present = code.newLabel();
            code.aload(local).ifnonnull(present).iconst_1().istore(anyNull).labelBinding(present);
        }
        return local;
    }

    private void invoke(CodeBuilder code, int[] locals) {
        Class<?>[] parameters = method.getParameterTypes();
        if (function.takesContext()) {
            code.aload(1).getfield(FRAME, "session", describe(SessionContext.class));
            code.checkcast(describe(parameters[0]));
        }
        for (int i = 0; i < arguments.length; i++) {
            if (!arguments[i].isPrimitive()) {
                code.aload(locals[i]).checkcast(describe(arguments[i]));
            } else if (arguments[i] == boolean.class) {
                code.lload(locals[i]).l2i();
            } else if (arguments[i] == double.class) {
                code.lload(locals[i]);
                code.invokestatic(CD_Double, "longBitsToDouble", MethodTypeDesc.of(CD_double, CD_long));
            } else {
                code.lload(locals[i]);
            }
        }
        var signature = MethodTypeDesc.of(
                describe(method.getReturnType()),
                Arrays.stream(parameters).map(CallClasses::describe).toList());
        Class<?> family = method.getDeclaringClass();
        code.invokestatic(describe(family), method.getName(), signature, family.isInterface());
    }

    private void returnResult(CodeBuilder code) {
        if (method.getReturnType() == boolean.class) {
            code.i2l();
        } else if (method.getReturnType() == double.class) {
            code.invokestatic(CD_Double, "doubleToRawLongBits", MethodTypeDesc.of(CD_long, CD_double));
        }
        code.return_(returnsWord ? TypeKind.LONG : TypeKind.REFERENCE);
    }

    private static String field(int argument) {
        return "argument" + argument;
    }

    private static ClassDesc describe(Class<?> type) {
        return ClassDesc.ofDescriptor(type.descriptorString());
    }
}
