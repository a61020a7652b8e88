package nicest.internal.settings;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.base.TextFile;
import nicest.internal.science.region.SkyRegion;
import nicest.internal.science.sky.Angle;

/**
 * How a setting's text is read and checked.
 *
 * @param <T> the type of the value
 */
public final class Syntax<T> {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final String FILE = "FILE";

  /** A placeholder for the help, such as {@code ANGLE}. */
  public final String usage;

  /** The unit, or an empty string. */
  public final String unit;

  /** Values for a form to offer; perhaps none. */
  public final List<String> choices;

  private final Function<String, T> parser;
  private Function<T, String> descriptions = value -> "";

  private Syntax(String usage, String unit, List<String> choices, Function<String, T> parser) {
    this.usage = usage;
    this.unit = unit;
    this.choices = Collections.unmodifiableList(choices);
    this.parser = parser;
  }

  /** Takes a parser that refuses with a {@link NicestException} saying what to give instead. */
  public static <T> Syntax<T> of(String usage, Function<String, T> parser) {
    return new Syntax<>(usage, "", Collections.emptyList(), parser);
  }

  public static Syntax<String> text(String usage) {
    return of(usage, text -> text);
  }

  public static Syntax<Path> file() {
    return of(
        FILE,
        text -> {
          try {
            return TextFile.path(text);
          } catch (InvalidPathException e) {
            throw NicestException.of(e, "give a file name (%s)", e.getReason());
          }
        });
  }

  /** A shape on the sky, or a DS9 file, which is read as the text is. */
  public static Syntax<SkyRegion> region() {
    return of("SHAPE:VALUES|FILE.reg", SkyRegion::parse);
  }

  /** A number between two bounds, both allowed. */
  public static Syntax<Double> number(double least, double most) {
    return of(
        "NUMBER",
        text -> {
          double value = NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
          if (!(value >= least && value <= most)) {
            throw NicestException.of(
                "give a number from %s to %s", Text.number(least, 9), Text.number(most, 9));
          }
          return value;
        });
  }

  /** A number of any size, since other people's maps come in any unit. */
  public static Syntax<Double> anyNumber() {
    return of(
        "NUMBER",
        text -> {
          if (!NUMBER.matcher(text).matches() || Math.abs(Double.parseDouble(text)) > 1e100) {
            throw new NicestException("give a number, such as 0.8 or 2e21");
          }
          return Double.parseDouble(text);
        });
  }

  /** A whole number between two bounds, both allowed. */
  public static Syntax<Integer> whole(int least, int most) {
    return of(
        "INTEGER",
        text -> {
          long value = text.matches("[-+]?\\d{1,18}") ? Long.parseLong(text) : Long.MIN_VALUE;
          if (value < least || value > most) {
            throw NicestException.of("give a whole number from %s to %s", least, most);
          }
          return (int) value;
        });
  }

  /** An angle between two bounds, both allowed. */
  public static Syntax<Angle> angle(Angle least, Angle most) {
    return of(
            "ANGLE",
            text -> {
              Angle angle = Angle.parse(text);
              if (angle.deg() < least.deg() || angle.deg() > most.deg()) {
                throw NicestException.of("give an angle from %s to %s", least, most);
              }
              return angle;
            })
        .withUnit("arcsec, arcmin or deg");
  }

  /** One of an enum's constants, in any letter case. */
  public static <E extends Enum<E>> Syntax<E> choice(Class<E> type) {
    return choice(Arrays.asList(type.getEnumConstants()), e -> Text.lower(e.name()));
  }

  /** One of some values, each known by a name in lower case. */
  public static <T> Syntax<T> choice(List<T> values, Function<T, String> name) {
    List<String> names = values.stream().map(name).collect(Collectors.toList());
    return new Syntax<>(Text.join("|", names), "", names, text -> values.get(indexIn(names, text)));
  }

  /** {@code on} or {@code off}. */
  public static Syntax<Boolean> onOff() {
    List<String> names = Arrays.asList("on", "off");
    return new Syntax<>("on|off", "", names, text -> indexIn(names, text) == 0);
  }

  private static int indexIn(List<String> names, String text) {
    int index = names.indexOf(Text.lower(text));
    if (index < 0) {
      throw NicestException.of("give one of %s", Text.join(", ", names));
    }
    return index;
  }

  /** Values of this syntax, separated by commas. */
  public Syntax<List<T>> list(int least, int most) {
    return new Syntax<>(
        usage + ",...",
        unit,
        Collections.emptyList(),
        text -> {
          String[] items = text.split(",", -1);
          if (items.length < least || items.length > most) {
            throw NicestException.of(
                "give %s values, separated by commas",
                least == most ? least : least + " to " + most);
          }
          return Collections.unmodifiableList(
              Arrays.stream(items).map(item -> parse(item.trim())).collect(Collectors.toList()));
        });
  }

  /** This syntax, or a word that stands for no value. */
  public Syntax<Optional<T>> or(String word) {
    return new Syntax<>(
        usage + "|" + word,
        unit,
        Collections.singletonList(word),
        text -> {
          try {
            return word.equalsIgnoreCase(text) ? Optional.empty() : Optional.of(parse(text));
          } catch (NicestException e) {
            throw NicestException.of(e, "%s, or %s", e.getMessage(), word);
          }
        });
  }

  /** This syntax with a further condition; {@code advice} says what to give when it fails. */
  public Syntax<T> where(Predicate<T> condition, String advice) {
    return new Syntax<>(
        usage,
        unit,
        choices,
        text -> {
          T value = parse(text);
          if (!condition.test(value)) {
            throw new NicestException(advice);
          }
          return value;
        });
  }

  public Syntax<T> withUsage(String newUsage) {
    return new Syntax<>(newUsage, unit, choices, parser);
  }

  public Syntax<T> withUnit(String newUnit) {
    return new Syntax<>(usage, newUnit, choices, parser);
  }

  /** This syntax with values for a form to offer. */
  public Syntax<T> offering(List<String> newChoices) {
    return new Syntax<>(usage, unit, newChoices, parser);
  }

  /** This syntax with a line on each of its choices. */
  public Syntax<T> describedBy(Function<T, String> lines) {
    Syntax<T> described = offering(choices);
    described.descriptions = lines;
    return described;
  }

  /** Returns the line on one of a closed list of choices; empty if there is none. */
  public String describe(String choice) {
    return isClosed() && choices.contains(choice) ? descriptions.apply(parse(choice)) : "";
  }

  /** Tells whether the choices are the only values. */
  public boolean isClosed() {
    return usage.equals(Text.join("|", choices));
  }

  public boolean isFile() {
    return FILE.equals(usage);
  }

  public T parse(String text) {
    return parser.apply(text);
  }
}
