package nicest.internal.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import nicest.internal.base.Message;
import nicest.internal.base.NicestException;
import nicest.internal.science.average.Estimator;
import nicest.internal.science.tiles.StarStore;
import nicest.internal.settings.Setting;

/** Stands for the most accurate of some methods that the data can support. */
final class BestMethod extends Method {
  private final List<Method> candidates;

  /** Takes the methods, the most accurate first. The last needs nothing of the data. */
  BestMethod(Method... candidates) {
    super(
        "best",
        "Best",
        "is the most accurate method that the data allow, and the one to use",
        KERNEL);
    this.candidates = Arrays.asList(candidates);
  }

  @Override
  public boolean reads(Setting<?> setting) {
    return candidates.stream().anyMatch(method -> method.reads(setting));
  }

  @Override
  public StarStore.Kept needs() {
    return candidates.get(0).needs();
  }

  @Override
  public Method concrete(MethodInputs inputs) {
    List<Message> causes = new ArrayList<>();
    int chosen = 0;
    for (; chosen < candidates.size() - 1; chosen++) {
      try {
        candidates.get(chosen).estimator(inputs.trial(candidates.get(chosen), inputs.job));
        break;
      } catch (NicestException unsupported) {
        causes.add(unsupported.words());
      }
    }
    if (chosen > 0) {
      inputs.report.warn(
          "The best method that these data allow is %s, which is less accurate and does not"
              + " withstand young stars. %s",
          candidates.get(chosen).name(), causes.get(0));
    }
    return candidates.get(chosen);
  }

  @Override
  public Estimator estimator(MethodInputs inputs) {
    return concrete(inputs).estimator(inputs);
  }
}
