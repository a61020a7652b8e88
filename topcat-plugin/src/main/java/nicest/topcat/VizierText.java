package nicest.topcat;

import nicest.internal.input.format.VizierTextBuilder;

/** The table format of VizieR's text downloads. Name it in {@code startable.readers}. */
public final class VizierText extends VizierTextBuilder {}
