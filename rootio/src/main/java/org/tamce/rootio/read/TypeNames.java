package org.tamce.rootio.read;

import static org.tamce.common.table.NumberType.BOOL;
import static org.tamce.common.table.NumberType.FLOAT32;
import static org.tamce.common.table.NumberType.FLOAT64;
import static org.tamce.common.table.NumberType.INT16;
import static org.tamce.common.table.NumberType.INT32;
import static org.tamce.common.table.NumberType.INT64;
import static org.tamce.common.table.NumberType.INT8;
import static org.tamce.common.table.NumberType.UINT16;
import static org.tamce.common.table.NumberType.UINT32;
import static org.tamce.common.table.NumberType.UINT64;
import static org.tamce.common.table.NumberType.UINT8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tamce.common.table.NumberType;

/** Turns C++ type names and ROOT's type codes into stored types. */
final class TypeNames {
  private static final int DEEPEST = 64;
  private static final Pattern SEQUENCE =
      Pattern.compile(
          "(?:vector|list|deque|forward_list|(?:unordered_)?(?:multi)?set"
              + "|ROOT::(?:VecOps::)?RVec)<(.*)>");
  private static final Pattern MAP = Pattern.compile("(?:unordered_)?(?:multi)?map<(.*)>");

  private static final Map<String, NumberType> NUMBERS = new HashMap<>();
  private static final Map<String, NumberType> ARRAYS =
      Map.of(
          "TArrayC",
          INT8,
          "TArrayS",
          INT16,
          "TArrayI",
          INT32,
          "TArrayL",
          INT64,
          "TArrayL64",
          INT64,
          "TArrayF",
          FLOAT32,
          "TArrayD",
          FLOAT64);

  static {
    name(BOOL, "bool,Bool_t");
    name(INT8, "char,signed char,Char_t,int8_t");
    name(UINT8, "unsigned char,UChar_t,Byte_t,uint8_t");
    name(INT16, "short,short int,Short_t,int16_t");
    name(UINT16, "unsigned short,unsigned short int,UShort_t,uint16_t");
    name(INT32, "int,Int_t,int32_t");
    name(UINT32, "unsigned int,unsigned,UInt_t,uint32_t");
    name(INT64, "long,long int,long long,Long_t,Long64_t,int64_t");
    name(UINT64, "unsigned long,unsigned long long,ULong_t,ULong64_t,uint64_t,size_t");
    name(FLOAT32, "float,Float_t");
    name(FLOAT64, "double,Double_t");
  }

  private TypeNames() {}

  private static void name(NumberType type, String names) {
    Arrays.stream(names.split(",", -1)).forEach(name -> NUMBERS.put(name, type));
  }

  static StoredType parse(String name) {
    return name.chars().filter(c -> c == '<' || c == '*').count() > DEEPEST
        ? new StoredType.Unknown(name)
        : parseBare(name.replace("std::", "").replace("const ", "").strip());
  }

  private static StoredType parseBare(String name) {
    if (name.endsWith("*")) {
      return new StoredType.Pointer(parse(name.substring(0, name.length() - 1)));
    }
    Matcher sequence = SEQUENCE.matcher(name);
    if (sequence.matches()) {
      return new StoredType.Sequence(parse(arguments(sequence.group(1)).get(0)));
    }
    Matcher map = MAP.matcher(name);
    List<String> arguments = map.matches() ? arguments(map.group(1)) : List.of();
    if (arguments.size() >= 2) {
      String pair = "pair<" + arguments.get(0) + "," + arguments.get(1) + ">";
      return new StoredType.Sequence(new StoredType.Pair(pair));
    }
    NumberType number = NUMBERS.get(name);
    if (number != null) {
      return new StoredType.Numeric(Encoding.plain(number));
    }
    NumberType element = ARRAYS.get(name);
    if (element != null) {
      return new StoredType.RootArray(Encoding.plain(element));
    }
    return switch (name) {
      case "Double32_t" -> new StoredType.Numeric(Encoding.packed(FLOAT64, ""));
      case "Float16_t" -> new StoredType.Numeric(Encoding.packed(FLOAT32, ""));
      case "string", "TString" -> new StoredType.StringType();
      default ->
          name.startsWith("bitset<") ? new StoredType.Unknown(name) : new StoredType.Instance(name);
    };
  }

  /** Splits what stands between a template's brackets. */
  static List<String> arguments(String text) {
    List<String> arguments = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      depth += c == '<' ? 1 : c == '>' ? -1 : 0;
      if (c == ',' && depth == 0) {
        arguments.add(text.substring(start, i).strip());
        start = i + 1;
      }
    }
    arguments.add(text.substring(start).strip());
    return arguments;
  }

  /** Returns the encoding for one of TStreamerInfo's codes of a basic type, if it is one. */
  static Optional<Encoding> basic(int code, String comment) {
    return Optional.ofNullable(
        switch (code) {
          case 1, 10 -> Encoding.plain(INT8);
          case 2 -> Encoding.plain(INT16);
          case 3, 6 -> Encoding.plain(INT32);
          case 4, 16 -> Encoding.plain(INT64);
          case 5 -> Encoding.plain(FLOAT32);
          case 8 -> Encoding.plain(FLOAT64);
          case 9 -> Encoding.packed(FLOAT64, comment);
          case 11 -> Encoding.plain(UINT8);
          case 12 -> Encoding.plain(UINT16);
          case 13 -> Encoding.plain(UINT32);
          case 14, 17 -> Encoding.plain(UINT64);
          case 15 -> Encoding.objectBits();
          case 18 -> Encoding.plain(BOOL);
          case 19 -> Encoding.packed(FLOAT32, comment);
          default -> null;
        });
  }
}
