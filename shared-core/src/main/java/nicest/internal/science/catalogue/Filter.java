package nicest.internal.science.catalogue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * A row of the table of known filters. The sources are listed in docs/input.md. Widths are
 * approximate, and serve only to warn.
 */
final class Filter {
  private static final List<Filter> ALL = new ArrayList<>();

  static {
    // Each entry is: name, wavelength in microns, width over wavelength[, AB - Vega].
    // The first instrument that has a name gives it its usual meaning.
    // Cohen et al. 2003, as the 2MASS documentation has them.
    add("2mass", "J 1.235 .19 0.894, H 1.662 .16 1.374, K 2.159 .14 1.840");
    // The filter list of EAZY (G. Brammer), from here to WFC3. It has no Z of VISTA's own.
    add("ukidss", "Z 0.883 .11 0.508, Y 1.032 .10 0.610, J 1.250 .13 0.912, H 1.636 .18 1.348");
    add("ukidss", "K 2.206 .16 1.868");
    add("vista", "Y 1.022 .10 0.596, J 1.253 .14 0.911, H 1.643 .17 1.355");
    add("vista", "K 2.150 .14 1.819");
    add("irac", "I1 3.557 .20 2.781, I2 4.502 .22 3.254, I3 5.745 .24 3.747, I4 7.916 .35 4.387");
    // The offsets are those of the WISE Explanatory Supplement, section IV.4.h.
    add("wise", "W1 3.368 .27 2.699, W2 4.618 .24 3.339, W3 12.07 .68 5.174, W4 22.19 .27 6.620");
    add("wfc3", "F098M 0.987 .17 0.558, F105W 1.055 .26 0.641, F110W 1.153 .41 0.755");
    add("wfc3", "F125W 1.247 .23 0.895, F140W 1.392 .27 1.072, F160W 1.540 .18 1.250");
    add("wfc3", "F127M 1.274 .05, F139M 1.384 .05, F153M 1.531 .05");
    add(
        "wfc3",
        "F126N 1.26 .01, F128N 1.284 .01, F130N 1.301 .01, F132N 1.319 .01, F167N 1.67 .01");
    // Pivot wavelengths from the JWST User Documentation, after commissioning.
    add(
        "nircam",
        "F070W 0.704 .2, F090W 0.901 .2, F115W 1.154 .2, F150W 1.501 .2, F200W 1.990 .25");
    add("nircam", "F277W 2.786 .25, F356W 3.563 .2, F444W 4.421 .25");
    add("nircam", "F150W2 1.671 .7, F322W2 3.247 .4");
    add("nircam", "F140M 1.404 .1, F162M 1.626 .1, F182M 1.845 .1, F210M 2.093 .1, F250M 2.503 .1");
    add("nircam", "F300M 2.996 .1, F335M 3.365 .1, F360M 3.621 .1, F410M 4.092 .1");
    add("nircam", "F430M 4.280 .05, F460M 4.624 .05, F480M 4.834 .06");
    add("nircam", "F164N 1.644 .01, F187N 1.874 .01, F212N 2.120 .01, F323N 3.237 .01");
    add("nircam", "F405N 4.055 .01, F466N 4.654 .01, F470N 4.707 .01");
    // Pivot wavelengths of the NISP passbands, as the SKIRT code lists them.
    add("euclid", "YE 1.081 .25, JE 1.364 .3, HE 1.770 .3");
    // Midway between the edges in the Roman project's technical information, for detector 4.
    // F062 and F146 are so wide that their pivot wavelengths differ from that, and are given.
    add("roman", "F062 0.627 .45, F087 0.872 .25, F106 1.066 .25, F129 1.290 .25, F146 1.436 .73");
    add("roman", "F158 1.584 .25, F184 1.843 .17, F213 2.137 .16");
  }

  final String instrument;
  final String name;
  final double microns;

  /** The width of the passband over its wavelength. */
  final double width;

  /** NaN where it is not in the table. */
  final double abMinusVega;

  private Filter(String instrument, String name, double microns, double width, double abMinusVega) {
    this.instrument = instrument;
    this.name = name;
    this.microns = microns;
    this.width = width;
    this.abMinusVega = abMinusVega;
  }

  private static void add(String instrument, String entries) {
    for (String entry : entries.split(",")) {
      String[] cells = entry.trim().split(" ");
      ALL.add(
          new Filter(
              instrument,
              cells[0],
              Double.parseDouble(cells[1]),
              Double.parseDouble(cells[2]),
              cells.length > 3 ? Double.parseDouble(cells[3]) : Double.NaN));
    }
  }

  static List<Filter> all() {
    return Collections.unmodifiableList(ALL);
  }

  /** Returns the usual filter of a name; for an unknown name, one of which nothing is known. */
  static Filter usual(String name) {
    for (Filter filter : ALL) {
      if (filter.name.equals(name)) {
        return filter;
      }
    }
    return new Filter("", name, Double.NaN, Double.NaN, Double.NaN);
  }

  static Optional<Filter> of(String instrument, String name) {
    return ALL.stream()
        .filter(filter -> filter.name.equals(name) && filter.instrument.equals(instrument))
        .findFirst();
  }

  /** Returns this filter at a wavelength that its user gave. */
  Filter at(double newMicrons) {
    boolean near = Math.abs(newMicrons / microns - 1) < 0.03;
    return new Filter(instrument, name, newMicrons, width, near ? abMinusVega : Double.NaN);
  }
}
