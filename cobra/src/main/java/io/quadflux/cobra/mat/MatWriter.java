package io.quadflux.cobra.mat;

import io.quadflux.arith.Rational;
import io.quadflux.cobra.network.Balances;
import io.quadflux.cobra.network.Network;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Sense;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sinks;
import us.hebi.matlab.mat.types.Struct;

/** Writes a struct named {@code model} for the COBRA Toolbox. */
public final class MatWriter {
  private MatWriter() {}

  /** Writes a model that has no growth terms, and only numbers that doubles stand for. */
  public static void write(Network network, OutputStream out, Consumer<String> warnings)
      throws IOException {
    LinearProgram program = Balances.only(network.fixed(), warnings);
    int rows = program.rowCount();
    int columns = program.columnCount();
    Struct model =
        Mat5.newStruct()
            .set("modelID", Mat5.newString(program.name()))
            .set("S", new SparseColumns(program))
            .set("mets", texts(rows, program::rowName))
            .set("metNames", texts(rows, network::metaboliteName))
            .set("b", Mat5.newMatrix(rows, 1))
            .set("rxns", texts(columns, program::columnName))
            .set("rxnNames", texts(columns, network::reactionName))
            .set("lb", vector(columns, program::columnLower, Double.NEGATIVE_INFINITY))
            .set("ub", vector(columns, program::columnUpper, Double.POSITIVE_INFINITY))
            .set("c", vector(columns, program::cost, 0))
            .set("osenseStr", Mat5.newString(program.sense() == Sense.MAXIMIZE ? "max" : "min"));
    MatFile file = Mat5.newMatFile().addArray("model", model);
    // The library seeks back to fill in sizes. Deflating can add a little to a file, never half.
    ByteBuffer bytes =
        ByteBuffer.allocate(Math.toIntExact(2 * file.getUncompressedSerializedSize()));
    Mat5.newWriter(Sinks.wrap(bytes)).writeMat(file);
    out.write(bytes.array(), 0, bytes.position());
  }

  private static Cell texts(int count, IntFunction<String> text) {
    Cell cell = Mat5.newCell(count, 1);
    for (int k = 0; k < count; k++) {
      cell.set(k, Mat5.newString(text.apply(k)));
    }
    return cell;
  }

  private static Matrix vector(int count, IntFunction<@Nullable Rational> element, double absent)
      throws IOException {
    Matrix vector = Mat5.newMatrix(count, 1);
    for (int k = 0; k < count; k++) {
      Rational value = element.apply(k);
      vector.setDouble(k, value == null ? absent : asDouble(value));
    }
    return vector;
  }

  /** Returns the double that reads back as the value. */
  static double asDouble(Rational value) throws IOException {
    double nearest = value.doubleValue();
    if (Double.isInfinite(nearest) || !Rational.shortestDecimal(nearest).equals(value)) {
      throw new IOException("a MAT file cannot hold " + value + "; write .mps or .json instead");
    }
    return nearest;
  }
}
