package io.quadflux.experiments.models;

import static java.util.Objects.requireNonNull;

import io.quadflux.arith.Rational;
import io.quadflux.cobra.MetabolicModel;
import io.quadflux.cobra.ModelFiles;
import io.quadflux.cobra.store.Fingerprint;
import io.quadflux.model.InputException;
import io.quadflux.model.LpFile;
import io.quadflux.model.Mps;
import io.quadflux.model.NlFile;
import io.quadflux.model.format.FileFormat;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Where a model comes from: a file, or else a generator. Numbers are text, to stay exact in JSON.
 *
 * @param growthRate at which an ME model's file is evaluated
 * @param relax whether a file's integer variables are read as continuous
 */
public record Source(
    @Nullable String file, @Nullable String growthRate, boolean relax, @Nullable Recipe recipe) {
  /** The arguments of a generator. */
  public record Recipe(Generator generator, int rows, int decades, long seed) {
    Generator.Instance generate() {
      return generator.generate(rows, decades, seed);
    }
  }

  /** A generated LP. */
  public static Source of(Recipe recipe) {
    return new Source(null, null, false, recipe);
  }

  /** This source without the place of its file, which differs from one machine to the next. */
  public Source placeless() {
    return new Source(null, growthRate, relax, recipe);
  }

  /** The SHA-256 of the file's bytes, or of the generated LP's numbers. */
  public String sha256() throws InputException {
    return recipe == null
        ? Fingerprint.ofFile(path())
        : Fingerprint.ofNumbers(recipe.generate().program());
  }

  Model load() throws InputException {
    if (recipe != null) {
      Generator.Instance instance = recipe.generate();
      return new Model(instance.program(), instance.optimum(), null);
    }
    FileFormat format = format();
    if (format.isMetabolic()) {
      return Model.of(read().program());
    }
    if (format == FileFormat.NL) {
      return new Model(NlFile.read(path(), relax, warning -> {}), null, path());
    }
    return Model.of(
        format == FileFormat.LP
            ? LpFile.readProblem(path(), options())
            : Mps.readProblem(path(), options()));
  }

  /** The model in the file, at the growth rate if it depends on one. */
  public MetabolicModel read() throws InputException {
    if (!format().isMetabolic()) {
      // This reads the LP format too, which its content tells.
      return MetabolicModel.of(Mps.read(path(), options()));
    }
    MetabolicModel model = ModelFiles.read(path(), warning -> {});
    if (!model.dependsOnGrowthRate()) {
      return model;
    }
    if (growthRate == null) {
      throw new InputException(path(), "is an ME model: give it a growth-rate");
    }
    try {
      return model.at(Rational.parse(growthRate));
    } catch (IllegalArgumentException undefined) {
      throw new InputException(path(), String.valueOf(undefined.getMessage()));
    }
  }

  private FileFormat format() throws InputException {
    return FileFormat.of(path()).orElse(FileFormat.MPS);
  }

  private Mps.Options options() {
    return Mps.Options.DEFAULT.withRelax(relax);
  }

  Path path() {
    return Path.of(requireNonNull(file));
  }
}
