package nicest.internal.ui.gui;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import javax.swing.JComponent;
import nicest.internal.science.sky.Angle;
import nicest.internal.settings.MapSettings;
import nicest.internal.settings.Settings;
import nicest.internal.ui.gui.form.InputForm;
import nicest.internal.ui.gui.form.ResolutionSlider;
import nicest.internal.ui.gui.source.Mapper;
import nicest.internal.ui.gui.source.Request;
import nicest.internal.ui.gui.source.Run;
import nicest.internal.ui.gui.widget.Desk;

/** Makes maps from the form, and keeps up with the resolution slider while it is dragged. */
final class MapRunner {
  private final Desk desk;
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
      Desk desk,
      Host host,
      Supplier<InputForm> form,
      BiConsumer<Run, Boolean> made,
      Runnable changed) {
    this.desk = desk;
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
    return desk.activity().isMapping() || slider.isDragging();
  }

  /** Takes the run on show, if it is of the form's table, and sets the slider to it. */
  void follow(Optional<Run> run) {
    onShow = run;
    if (!slid && !desk.activity().isBusy()) {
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
    desk.pointer().clear();
    try {
      Request request = form.get().request();
      boolean preview = slider.isDragging();
      desk.activity()
          .addMap(
              job -> bySlider ? mapper.follow(request, job) : mapper.map(request, job),
              run -> desk.attempt(() -> finish(run, bySlider, preview)),
              this::fail);
    } catch (RuntimeException e) {
      failed = true;
      desk.messages().fail(e);
    }
    changed.run();
  }

  private void fail(Throwable failure) {
    failed = true;
    desk.fail(failure);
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
        onShow.filter(
            run ->
                run.request()
                    .settings()
                    .text(MapSettings.FWHM)
                    .equals(Optional.of(fwhm.toString())));
    if (desk.activity().isMapping() && slider.isDragging()) {
      slid = true;
    } else if (desk.activity().isBusy() || !same.isPresent()) {
      start(true);
    } else if (!slider.isDragging()) {
      host.mapped(same.get());
      changed.run();
    }
  }
}
