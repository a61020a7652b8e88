package nicest.internal.ui.gui;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import javax.swing.JComponent;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.SkyGrid;
import nicest.internal.settings.GridSettings;
import nicest.internal.settings.MapSettings;
import nicest.internal.settings.Settings;
import nicest.internal.ui.gui.form.InputForm;
import nicest.internal.ui.gui.form.ResolutionSlider;
import nicest.internal.ui.gui.source.Mapper;
import nicest.internal.ui.gui.source.Request;
import nicest.internal.ui.gui.source.Run;
import nicest.internal.ui.gui.widget.WindowServices;

/** Makes maps from the form, and keeps up with the resolution slider while it is dragged. */
final class MapRunner {
  /** While the knob is held, a map of more pixels than this is drafted with a quarter as many. */
  private static final double MOST_PIXELS_IN_FULL = 100_000;

  private final WindowServices services;
  private final Host host;
  private final Supplier<InputForm> form;
  private final BiConsumer<Run, Boolean> made;
  private final Runnable changed;
  private final Mapper mapper = new Mapper();
  private final ResolutionSlider slider = new ResolutionSlider(this::slide);
  private Optional<Run> onShow = Optional.empty();

  private boolean slid;
  private boolean failed;

  /**
   * Sets up the slider.
   *
   * @param made hears of each new map, and whether the slider asked for it
   * @param changed hears when a run starts or fails
   */
  MapRunner(
      WindowServices services,
      Host host,
      Supplier<InputForm> form,
      BiConsumer<Run, Boolean> made,
      Runnable changed) {
    this.services = services;
    this.host = host;
    this.form = form;
    this.made = made;
    this.changed = changed;
  }

  JComponent slider() {
    return slider.component();
  }

  /** Tells whether the last attempt at a map failed. */
  boolean hasFailed() {
    return failed;
  }

  /** Tells whether a map is under way, or the knob is held. */
  boolean isBusy() {
    return services.queue.isMapping() || slider.isDragging();
  }

  /** Takes the run on show, if it is of the form's table, and sets the slider to it. */
  void follow(Optional<Run> run) {
    onShow = run;
    if (!slid && !services.queue.isBusy()) {
      slider.follow(run.flatMap(known -> known.result().recipe().find(MapSettings.FWHM)));
    }
  }

  /** Forgets a failure, because the user has chosen which map to look at. */
  void forgive() {
    failed = false;
  }

  void start(boolean bySlider) {
    slid = false;
    failed = false;
    services.highlighter.clear();
    try {
      boolean preview = slider.isDragging();
      Request request = preview ? drafted(form.get().request()) : form.get().request();
      services.queue.addMap(
          job -> bySlider ? mapper.follow(request, job) : mapper.map(request, job),
          run -> services.attempt(() -> finish(run, bySlider, preview)),
          this::fail);
    } catch (RuntimeException e) {
      failed = true;
      services.messages.fail(e);
    }
    changed.run();
  }

  /** Gives a large map pixels as wide as its FWHM, unless the user has set them. */
  private Request drafted(Request full) {
    Settings settings = full.settings;
    Optional<Angle> fwhm = settings.find(MapSettings.FWHM);
    if (!onShow.isPresent()
        || !fwhm.isPresent()
        || settings.has(GridSettings.PIXEL)
        || settings.has(GridSettings.MATCH)) {
      return full;
    }
    SkyGrid before = onShow.get().result().map().grid();
    if (before.size() * Math.pow(2 * before.pixel().deg() / fwhm.get().deg(), 2)
        <= MOST_PIXELS_IN_FULL) {
      return full;
    }
    return full.drafted(fwhm.get());
  }

  private void fail(Throwable failure) {
    failed = true;
    services.fail(failure);
    changed.run();
  }

  private void finish(Run run, boolean bySlider, boolean preview) {
    made.accept(run, bySlider);
    if (slid) {
      start(true);
    } else if (!preview) {
      host.mapped(run);
    }
  }

  private void slide(Angle fwhm) {
    form.get().set(Settings.NONE.with(MapSettings.FWHM, fwhm.toString()));
    Optional<Run> same =
        onShow
            .filter(run -> slider.isDragging() || !run.request.isDraft())
            .filter(
                run ->
                    run.request
                        .settings
                        .text(MapSettings.FWHM)
                        .equals(Optional.of(fwhm.toString())));
    if (services.queue.isMapping() && slider.isDragging()) {
      slid = true;
    } else if (services.queue.isBusy() || !same.isPresent()) {
      start(true);
    } else if (!slider.isDragging()) {
      host.mapped(same.get());
      changed.run();
    }
  }
}
