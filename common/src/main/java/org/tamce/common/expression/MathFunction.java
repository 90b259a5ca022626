package org.tamce.common.expression;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntPredicate;

/**
 * A function that an expression may call. {@link StrictMath} makes a cut choose the same events on
 * every processor.
 */
record MathFunction(int arguments, Function<List<Number>, Number> body) {
  /** All of them, by name. */
  static final Map<String, MathFunction> ALL = all();

  private static final double LARGEST_EXPONENT = 700;

  private static Map<String, MathFunction> all() {
    Map<String, MathFunction> all = new LinkedHashMap<>();
    MathFunction abs =
        new MathFunction(
            1,
            x ->
                ExactNumbers.combine(x.get(0), x.get(0), (a, b) -> a.abs(), (a, b) -> Math.abs(a)));
    put(all, abs, "abs", "fabs", "TMath::Abs");
    put(all, extreme(sign -> sign < 0), "min", "TMath::Min");
    put(all, extreme(sign -> sign > 0), "max", "TMath::Max");
    put(all, ofOne(x -> x * x), "sq", "TMath::Sq");
    put(all, ofTwo(StrictMath::pow), "pow", "TMath::Power");
    put(all, ofTwo(StrictMath::hypot), "hypot", "TMath::Hypot");
    put(all, ofTwo((x, y) -> x % y), "fmod");
    put(all, ofOne(Math::floor), "floor", "TMath::Floor");
    put(all, ofOne(Math::ceil), "ceil", "TMath::Ceil");
    put(all, ofOne(x -> x < 0 ? Math.ceil(x) : Math.floor(x)), "int");
    put(all, ofOne(x -> x < 0 ? -1 : 1), "sign");
    put(
        all,
        new MathFunction(1, x -> ExactNumbers.of(Double.isNaN(x.get(0).doubleValue()))),
        "TMath::IsNaN");
    put(
        all,
        new MathFunction(1, x -> ExactNumbers.of(Double.isFinite(x.get(0).doubleValue()))),
        "TMath::Finite");
    addAngles(all);
    addGuarded(all);
    return Collections.unmodifiableMap(all);
  }

  private static void addAngles(Map<String, MathFunction> all) {
    put(all, ofOne(StrictMath::sin), "sin", "TMath::Sin");
    put(all, ofOne(StrictMath::cos), "cos", "TMath::Cos");
    put(all, ofOne(StrictMath::tan), "tan", "TMath::Tan");
    put(all, ofOne(StrictMath::atan), "atan", "TMath::ATan");
    put(all, ofTwo(StrictMath::atan2), "atan2", "TMath::ATan2");
    put(all, ofOne(StrictMath::sinh), "sinh", "TMath::SinH");
    put(all, ofOne(StrictMath::cosh), "cosh", "TMath::CosH");
    put(all, ofOne(StrictMath::tanh), "tanh", "TMath::TanH");
    put(all, new MathFunction(0, none -> Math.PI), "TMath::Pi");
    put(all, new MathFunction(0, none -> Math.PI / 180), "TMath::DegToRad");
    put(all, new MathFunction(0, none -> 180 / Math.PI), "TMath::RadToDeg");
  }

  /** Outside their domains, TTreeFormula's own functions give a number where TMath's give NaN. */
  private static void addGuarded(Map<String, MathFunction> all) {
    put(all, ofOne(x -> Math.sqrt(Math.abs(x))), "sqrt");
    put(all, ofOne(x -> x > 0 ? StrictMath.log(x) : 0), "log");
    put(all, ofOne(x -> x > 0 ? StrictMath.log10(x) : 0), "log10");
    put(
        all,
        ofOne(x -> x < -LARGEST_EXPONENT ? 0 : StrictMath.exp(Math.min(x, LARGEST_EXPONENT))),
        "exp");
    put(all, ofOne(x -> Math.abs(x) > 1 ? 0 : StrictMath.asin(x)), "asin");
    put(all, ofOne(x -> Math.abs(x) > 1 ? 0 : StrictMath.acos(x)), "acos");
    put(all, ofOne(Math::sqrt), "TMath::Sqrt");
    put(all, ofOne(StrictMath::log), "TMath::Log");
    put(all, ofOne(StrictMath::log10), "TMath::Log10");
    put(all, ofOne(StrictMath::exp), "TMath::Exp");
    put(all, ofOne(StrictMath::asin), "TMath::ASin");
    put(all, ofOne(StrictMath::acos), "TMath::ACos");
  }

  private static void put(Map<String, MathFunction> all, MathFunction function, String... names) {
    Arrays.stream(names).forEach(name -> all.put(name, function));
  }

  private static MathFunction extreme(IntPredicate takesSecond) {
    return new MathFunction(
        2, x -> x.get(ExactNumbers.compare(x.get(1), x.get(0), takesSecond) ? 1 : 0));
  }

  private static MathFunction ofOne(DoubleUnaryOperator function) {
    return new MathFunction(1, x -> function.applyAsDouble(x.get(0).doubleValue()));
  }

  private static MathFunction ofTwo(DoubleBinaryOperator function) {
    return new MathFunction(
        2, x -> function.applyAsDouble(x.get(0).doubleValue(), x.get(1).doubleValue()));
  }
}
