package nicest.internal.science.stars;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.control.ColourGradient;
import nicest.internal.science.control.Populations;
import nicest.internal.science.control.Samples;
import nicest.internal.science.control.Unreddened;
import nicest.internal.science.sky.Direction;

/**
 * The A_K that a gradient takes off a typical star: what the local unreddened colours would read
 * against their overall mean. Classes count by their weight in a map. Any thread may use it.
 */
final class ZeroCorrection implements ToDoubleFunction<Direction> {
  private static final int SAMPLE = 20_000;

  private final List<ColourGradient> gradients = new ArrayList<>();

  /** For each gradient, its population's weight times the A_K for 1 mag in each colour. */
  private final List<double[]> responses = new ArrayList<>();

  private double totalWeight;

  ZeroCorrection(Populations populations, Catalogue control, double[] ratios) {
    int[] sample = Samples.of(control, SAMPLE);
    for (int i = 0; i < populations.all().size(); i++) {
      int index = i;
      int[] rows =
          Arrays.stream(sample)
              .filter(control::isComplete)
              .filter(star -> populations.indexOf(control.classOf(star)) == index)
              .toArray();
      if (rows.length > 0) {
        double[] errors = new double[ratios.length];
        Arrays.setAll(
            errors, band -> Samples.quantile(rows, star -> control.error(band, star), 0.5));
        add(populations.all().get(i), rows.length, errors, ratios);
      }
    }
  }

  private void add(Unreddened colours, int stars, double[] errors, double[] ratios) {
    Nicer nicer = new Nicer(colours.field, ratios);
    Star star = new Star(ratios.length);
    double[] response = new double[ratios.length - 1];
    double weight = 0;
    for (int raised = 0; raised < response.length; raised++) {
      double magnitude = 0;
      for (int band = 0; band < ratios.length; band++) {
        star.set(band, magnitude, errors[band]);
        if (band < response.length) {
          magnitude -= colours.field.mean(band) + (band == raised ? 1 : 0);
        }
      }
      nicer.estimate(star);
      weight = stars * StarExtinctions.usualWeight((float) nicer.variance());
      response[raised] = weight * nicer.extinction();
    }
    totalWeight += weight;
    if (colours.gradient.isPresent()) {
      gradients.add(colours.gradient.get());
      responses.add(response);
    }
  }

  @Override
  public double applyAsDouble(Direction point) {
    double sum = 0;
    for (int i = 0; i < gradients.size(); i++) {
      double[] offsets = gradients.get(i).offsets(point);
      for (int colour = 0; colour < offsets.length; colour++) {
        sum += responses.get(i)[colour] * offsets[colour];
      }
    }
    return sum / totalWeight;
  }
}
