package org.tamce.common.expression;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tamce.common.MismatchException;
import org.tamce.common.Text;
import org.tamce.common.table.Column;

/**
 * An expression as ROOT users type it for {@code TTree::Draw}. It is interpreted, and can call only
 * the {@link MathFunction}s. Immutable.
 */
public final class Expression {
  private final String text;
  private final SyntaxNode root;

  /** Finds the columns that an expression names. */
  public interface Variables {
    /** Returns a column, or throws with the closest names. */
    Column find(String name) throws MismatchException;

    /** Returns columns with exact names. An error calls them by a noun. */
    static Variables among(Map<String, Column> columns, String noun) {
      return name -> {
        Column column = columns.get(name);
        if (column == null) {
          throw new MismatchException(
              Text.format("there is no %s '%s'", noun, name)
                  + Text.closest(name, columns.keySet()));
        }
        return column;
      };
    }
  }

  /** An expression with readers of its own, for one thread. */
  public interface Evaluator {
    /** Returns the value in an entry, or null if it needs an array element that the entry lacks. */
    @Nullable Number value(long entry) throws IOException;

    /** Returns whether there is a value, and it is not zero. */
    default boolean holds(long entry) throws IOException {
      Number value = value(entry);
      return value != null && ExactNumbers.isTrue(value);
    }

    /** Returns the value, or NaN if there is none. */
    default double real(long entry) throws IOException {
      Number value = value(entry);
      return value == null ? Double.NaN : value.doubleValue();
    }
  }

  private Expression(String text) {
    this.text = text;
    root = new ExpressionParser(text).parse();
  }

  /**
   * Reads an expression.
   *
   * @throws IllegalArgumentException with the place of the mistake
   */
  public static Expression parse(String text) {
    return new Expression(text.replaceAll("\\s", " ").strip());
  }

  /** Returns the operands of the outermost {@code &&}, as texts that {@code &&} can join again. */
  public List<String> terms() {
    List<String> terms = new ArrayList<>();
    SyntaxNode rest = root;
    while (rest.form() instanceof SyntaxNode.Binary and && and.operator() == InfixOperator.AND) {
      terms.add(0, textOf(rest.operands().get(1)));
      rest = rest.operands().get(0);
    }
    boolean looser =
        rest.form() instanceof SyntaxNode.Conditional
            || (rest.form() instanceof SyntaxNode.Binary or && or.operator() == InfixOperator.OR);
    terms.add(0, looser ? "(" + textOf(rest) + ")" : textOf(rest));
    return List.copyOf(terms);
  }

  private String textOf(SyntaxNode node) {
    return text.substring(node.from(), node.to());
  }

  /** Returns the names of the columns that it reads. */
  public List<String> names() {
    List<String> names = new ArrayList<>();
    addNames(root, names);
    return names.stream().distinct().toList();
  }

  private static void addNames(SyntaxNode node, List<String> names) {
    if (node.form() instanceof SyntaxNode.Variable variable) {
      names.add(variable.name());
    }
    node.operands().forEach(operand -> addNames(operand, names));
  }

  /** Finds its columns, and checks their shapes. None is opened until a value is asked for. */
  public Evaluator bind(Variables variables) throws MismatchException {
    return new ExpressionBinder(text, variables).bind(root);
  }

  @Override
  public String toString() {
    return text;
  }
}
