package nicest.internal.ui.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import nicest.internal.base.Job;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.experiment.deep.DeepSurvey;
import nicest.internal.experiment.simulate.Survey;
import nicest.internal.experiment.validate.HeldOut;
import nicest.internal.input.file.TableFiles;
import nicest.internal.input.table.CatalogueTable;
import nicest.internal.input.table.ComputedColumn;
import nicest.internal.pipeline.ResultTables;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.settings.Group;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;
import nicest.internal.settings.StarSettings;
import nicest.internal.settings.Syntax;
import uk.ac.starlink.table.ColumnData;
import uk.ac.starlink.table.StarTable;

/** The stars of a simulation: the paper's or a real field's, and the cloud's own. */
final class SurveyChoice {
  /** What observes the cloud. */
  enum Kind {
    JHK,
    JWST,
    DEEP
  }

  static final Setting<Kind> SURVEY =
      Setting.of(Group.SIMULATION, "survey", "Survey", Syntax.choice(Kind.class))
          .byDefault("jhk")
          .help(
              "jhk gives magnitudes of stars. deep gives those of stars and galaxies to K = 19, as"
                  + " VISTA would. jwst gives NIRCam fluxes of stars and galaxies, with their"
                  + " classes, behind dust with the law of Gordon et al.; its field is "
                  + DeepSurvey.FIELD
                  + " wide by default.");

  static final Setting<Path> REAL =
      Setting.of(Group.SIMULATION, "stars", "Real stars", Syntax.file())
          .whenAbsent("the stars of the paper's experiment")
          .help(
              "A real JHK control field to draw the stars from. They are dimmed by its own limits"
                  + " and errors, and density= then counts the usable ones.");

  static final Setting<Double> GRADIENT =
      Setting.of(Group.SIMULATION, "gradient", "Density gradient", Syntax.number(1, 100))
          .byDefault("1")
          .help(
              "The factor by which the density of stars grows from the left of the field to its"
                  + " right.");

  static final Setting<Integer> MEMBERS =
      Setting.of(Group.SIMULATION, "members", "Young stars", Syntax.whole(0, 10_000_000))
          .byDefault("0")
          .help(
              "The number of young stars inside the cloud. Those that are seen come last, and are"
                  + " marked in the column member.");

  static final List<Setting<?>> ALL = Arrays.asList(SURVEY, REAL, GRADIENT, MEMBERS);

  private SurveyChoice() {}

  /** Returns the survey of a clear field, which has no gradient. */
  static Survey choose(Settings settings, double starsPerDeg2, double foreground, Job job) {
    Survey survey = new Survey(starsPerDeg2, foreground);
    if (settings.get(SURVEY) == Kind.DEEP) {
      if (settings.has(REAL)) {
        throw NicestException.of(
            "%s has sources of its own. Leave out %s.", SURVEY.is("deep"), REAL);
      }
      return survey.deep();
    }
    Settings bands = Settings.NONE.with(StarSettings.BANDS, Text.join(",", Survey.BANDS));
    return settings
        .find(REAL)
        .map(file -> survey.drawnFrom(HeldOut.read(TableFiles.read(file), bands, job)))
        .orElse(survey);
  }

  /** Returns a table of the field's stars and then the members, with a column that marks those. */
  static StarTable withMembers(String name, Catalogue field, Catalogue members) {
    ColumnData marks =
        new ComputedColumn("member", Boolean.class, row -> row >= field.size())
            .meaning("", "meta.code.member", "One of the cloud's own young stars");
    return ResultTables.append(
        CatalogueTable.of(name, Catalogue.join(Arrays.asList(field, members))),
        Collections.singletonList(marks));
  }
}
