package nicest.internal.settings;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import nicest.internal.base.Message;
import nicest.internal.base.Text;

/** What a run tells its user: facts and warnings. What it chose is in its {@link Choices}. */
public final class Report {
  public static final Report NONE = new Builder().build();

  /** What the data say of an error that all of a map's pixels share. */
  public enum Doubt {
    /**
     * The scatter of the zero from one part of the control field to another, in magnitudes of A_K.
     */
    ZERO,
    /** The relative error of the density of background stars. */
    BACKGROUND
  }

  private final Builder content;

  private Report(Builder content) {
    this.content = content;
  }

  /** Returns the summary as a command words it: a short heading for each fact, in order. */
  public Map<String, String> facts() {
    return facts(Message.Wording.COMMAND);
  }

  public Map<String, String> facts(Message.Wording wording) {
    Map<String, String> worded = new LinkedHashMap<>();
    content.facts.forEach((heading, fact) -> worded.put(heading, fact.text(wording)));
    return Collections.unmodifiableMap(worded);
  }

  /** Tells whether a fact is an outcome of the run, rather than an account of its making. */
  public boolean isResult(String heading) {
    return content.results.contains(heading);
  }

  public Map<Doubt, Double> doubts() {
    return Collections.unmodifiableMap(content.doubts);
  }

  /** Returns the warnings, the gravest first, for a front end to word. */
  public List<Message> findings() {
    return content.findings.stream()
        .sorted(Comparator.comparing(finding -> !content.grave.contains(finding)))
        .collect(Collectors.toList());
  }

  /** Returns the one change of setting that answers a finding, if there is such. */
  public Optional<Choice> cure(Message finding) {
    return Optional.ofNullable(content.cures.get(finding));
  }

  /** Returns the warnings as a command words them. */
  public List<String> warnings() {
    return findings().stream().map(Message::toString).collect(Collectors.toList());
  }

  /** Returns the facts as aligned lines. */
  public List<String> summary() {
    return facts().entrySet().stream()
        .map(fact -> Text.format("%-16s %s", fact.getKey() + ":", fact.getValue()))
        .collect(Collectors.toList());
  }

  /** Returns this report with more warnings, ahead of its own. */
  public Report warningFirst(List<Message> more) {
    Builder copy = content.copy();
    copy.findings.clear();
    copy.findings.addAll(more);
    copy.grave.addAll(more);
    copy.findings.addAll(content.findings);
    return new Report(copy);
  }

  /** Returns a builder that continues this report. */
  public Builder extend() {
    return content.copy();
  }

  /** Collects a report during a run. Patterns and arguments are those of a {@link Message}. */
  public static final class Builder {
    private final Map<String, Message> facts = new LinkedHashMap<>();
    private final Set<String> results = new HashSet<>();
    private final Set<Message> findings = new LinkedHashSet<>();
    private final Set<Message> grave = new HashSet<>();
    private final Map<Message, Choice> cures = new HashMap<>();

    private final Map<Doubt, Double> doubts = new EnumMap<>(Doubt.class);

    private Builder copy() {
      Builder copy = new Builder();
      copy.add(new Report(this));

      return copy;
    }

    /** Adds all that another report says. */
    public void add(Report other) {
      facts.putAll(other.content.facts);
      results.addAll(other.content.results);
      findings.addAll(other.content.findings);
      cures.putAll(other.content.cures);
      grave.addAll(other.content.grave);
      doubts.putAll(other.content.doubts);
    }

    /** Records the size of a doubt, unless that is NaN. */
    public void doubt(Doubt kind, double size) {
      if (size >= 0) {
        doubts.put(kind, size);
      }
    }

    /** Adds a fact whose text is finished. */
    public void fact(String heading, String text) {
      fact(heading, "%s", text);
    }

    public void fact(String heading, String pattern, Object... arguments) {
      facts.put(heading, Message.of(pattern, arguments));
    }

    /** Adds a fact that is an outcome of the run, such as the peak. */
    public void result(String heading, String pattern, Object... arguments) {
      fact(heading, pattern, arguments);
      results.add(heading);
    }

    /** Adds a warning whose text is finished and names no setting. */
    public void warn(String text) {
      warn("%s", text);
    }

    /**
     * Adds a warning in whole sentences: what may be wrong, and what to do. A repeat is dropped.
     */
    public void warn(String pattern, Object... arguments) {
      findings.add(Message.of(pattern, arguments));
    }

    public void warn(Message finding) {
      findings.add(finding);
    }

    /** Adds a warning, with the change of setting that answers it. */
    public void warn(Message finding, Choice cure) {
      findings.add(finding);
      grave.add(finding);
      cures.put(finding, cure);
    }

    /**
     * Adds a warning that the whole result may be wrong. It comes before the others, as does one
     * with a cure.
     */
    public void alarm(String pattern, Object... arguments) {
      Message finding = Message.of(pattern, arguments);
      findings.add(finding);
      grave.add(finding);
    }

    public Report build() {
      return new Report(copy());
    }
  }
}
