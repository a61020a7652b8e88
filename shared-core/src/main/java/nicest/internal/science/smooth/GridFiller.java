package nicest.internal.science.smooth;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import nicest.internal.base.Job;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.SkyGrid;

/** Fills the planes of a grid, one rectangle of pixels at a time. */
public final class GridFiller {
  private final SkyGrid grid;
  private final MapPlan plan;
  private final Optional<Lattice> lattice;
  private final Map<Plane, float[]> planes = new EnumMap<>(Plane.class);

  /** With no lattice, every pixel is computed. */
  public GridFiller(SkyGrid grid, MapPlan plan, Optional<Lattice> lattice) {
    this.grid = grid;
    this.plan = plan;
    this.lattice = lattice;
  }

  public Map<Plane, float[]> fill(TileMapper mapper, Job job) {
    mapper.map(Collections.singletonList(new Rectangle(0, 0, grid.width, grid.height)), job);
    plan.planes().forEach(this::whole);
    return planes;
  }

  /** Returns a plane of the whole grid, blank where nothing has been stored. */
  private float[] whole(Plane plane) {
    if (!planes.containsKey(plane)) {
      planes.put(plane, new float[grid.size()]);
      Arrays.fill(planes.get(plane), Float.NaN);
    }
    return planes.get(plane);
  }

  private final class Rectangle implements Block {
    private final int left;
    private final int bottom;
    private final int width;
    private final int height;
    private final List<Direction> centres;
    private final Optional<Lattice.Part> nodes;

    Rectangle(int left, int bottom, int width, int height) {
      this.left = left;
      this.bottom = bottom;
      this.width = width;
      this.height = height;
      centres =
          new Points(
              width * height,
              i -> grid.onSky((bottom + i / width) * grid.width + left + i % width));
      nodes = lattice.map(all -> all.new Part(left, bottom, width, height));
    }

    @Override
    public List<Direction> points(Job job) {
      List<Direction> more = nodes.map(Lattice.Part::nodes).orElse(Collections.emptyList());
      return new Points(
          centres.size() + more.size(),
          i -> i < more.size() ? more.get(i) : covered(centres.get(i - more.size())));
    }

    private Direction covered(Direction centre) {
      return plan.covers(centre) ? centre : null;
    }

    @Override
    public List<Block> split() {
      if (Math.max(width, height) <= lattice.map(Lattice::stencilPixels).orElse(1)) {
        return Collections.emptyList();
      }
      return width > height
          ? Arrays.asList(
              new Rectangle(left, bottom, width / 2, height),
              new Rectangle(left + width / 2, bottom, width - width / 2, height))
          : Arrays.asList(
              new Rectangle(left, bottom, width, height / 2),
              new Rectangle(left, bottom + height / 2, width, height - height / 2));
    }

    @Override
    public void fill(List<Direction> points, Smoother smoother, Job job) {
      (nodes.isPresent()
              ? nodes.get().planes(centres, smoother, plan, job)
              : smoother.planes(centres, job))
          .forEach(this::store);
    }

    private void store(Plane plane, float[] values) {
      if (values.length == grid.size()) {
        planes.put(plane, values);
        return;
      }
      for (int y = 0; y < height; y++) {
        System.arraycopy(values, y * width, whole(plane), (bottom + y) * grid.width + left, width);
      }
    }
  }
}
