package nicest.internal.ui.gui.form;

import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.JSlider;
import nicest.internal.base.Text;
import nicest.internal.science.beam.Kernel;
import nicest.internal.science.sky.Angle;
import nicest.internal.ui.gui.widget.Widgets;

/** A slider for the FWHM, on a logarithmic scale about that of the map it was last set to. */
public final class ResolutionSlider {
  private static final int STEPS_PER_DOUBLING = 8;
  private static final int DOUBLINGS = 2;

  private final JSlider slider =
      new JSlider(-DOUBLINGS * STEPS_PER_DOUBLING, DOUBLINGS * STEPS_PER_DOUBLING, 0);
  private Angle middle;
  private boolean setting;

  /** Takes a listener that hears each new FWHM, and the last one again when the knob is let go. */
  public ResolutionSlider(Consumer<Angle> listener) {
    slider.setName("resolution");
    slider.setEnabled(false);
    Widgets.tip(slider, "Drag to change the resolution; the map follows.");
    slider.addChangeListener(
        event -> {
          if (!setting && middle != null) {
            listener.accept(value());
          }
        });
  }

  public JComponent component() {
    return slider;
  }

  public boolean isDragging() {
    return slider.getValueIsAdjusting();
  }

  private Angle value() {
    double arcmin =
        Math.min(
            Kernel.MAX_FWHM.arcmin(),
            middle.arcmin() * Math.pow(2, slider.getValue() / (double) STEPS_PER_DOUBLING));
    return slider.getValue() == 0
        ? middle
        : Angle.parse(
            arcmin < 1
                ? Text.number(60 * arcmin, 2) + "arcsec"
                : Text.number(arcmin, 2) + "arcmin");
  }

  /** Follows a finished map, which has no FWHM if its smoother has none. */
  public void follow(Optional<Angle> fwhm) {
    slider.setEnabled(fwhm.isPresent());
    if (fwhm.isPresent()
        && !isDragging()
        && (middle == null || value().deg() != fwhm.get().deg())) {
      middle = fwhm.get();
      setting = true;
      slider.setValue(0);
      setting = false;
    }
  }
}
