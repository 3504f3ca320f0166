package io.quadflux.cobra.mat;

import io.quadflux.arith.Rational;
import io.quadflux.cobra.genes.Genes;
import io.quadflux.cobra.network.Balances;
import io.quadflux.cobra.network.Compartments;
import io.quadflux.cobra.network.Network;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Sense;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import us.hebi.matlab.mat.format.CharEncoding;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sinks;
import us.hebi.matlab.mat.types.Struct;

/** Writes a struct named {@code model} for the COBRA Toolbox and COBRApy. */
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
            .set("modelID", text(program.name()))
            .set("S", SparseColumns.of(program))
            .set("mets", texts(rows, program::rowName))
            .set("metNames", texts(rows, network::metaboliteName))
            .set("b", Mat5.newMatrix(rows, 1))
            .set("csense", letters(rows, 'E'))
            .set("rxns", texts(columns, program::columnName))
            .set("rxnNames", texts(columns, network::reactionName))
            .set("lb", vector(columns, program::columnLower, Double.NEGATIVE_INFINITY))
            .set("ub", vector(columns, program::columnUpper, Double.POSITIVE_INFINITY))
            .set("c", vector(columns, program::cost, 0))
            .set("osenseStr", Mat5.newString(program.sense() == Sense.MAXIMIZE ? "max" : "min"));
    if (!network.quadratic().isEmpty()) {
      model.set("F", SparseColumns.hessianOf(network.quadraticOn(program)));
    }
    addGenes(model, network.genes(), columns);
    addCompartments(model, network.compartments().completed(rows));
    MatFile file = Mat5.newMatFile().addArray("model", model);
    // The library seeks back to fill in sizes. Deflating can add a little to a file, never half.
    ByteBuffer bytes =
        ByteBuffer.allocate(Math.toIntExact(2 * file.getUncompressedSerializedSize()))
            .order(ByteOrder.LITTLE_ENDIAN);
    Mat5.newWriter(Sinks.wrap(bytes)).writeMat(file);
    out.write(bytes.array(), 0, bytes.position());
  }

  /** The COBRA Toolbox reads {@code rules}, and COBRApy and RAVEN read {@code grRules}. */
  private static void addGenes(Struct model, Genes genes, int columns) {
    Map<String, Integer> places = places(genes.names().keySet());
    model
        .set("genes", texts(genes.names().keySet()))
        .set("geneNames", texts(genes.names().values()))
        .set("grRules", texts(columns, j -> genes.rule(j).text()))
        .set("rules", texts(columns, j -> MatAnnotations.numbered(genes.rule(j), places)));
  }

  /** COBRApy takes {@code metComps} for indices only if they are stored as integers. */
  private static void addCompartments(Struct model, Compartments compartments) {
    Map<String, Integer> places = places(compartments.names().keySet());
    Matrix metComps = Mat5.newMatrix(compartments.places().size(), 1, MatlabType.Int32);
    for (int i = 0; i < metComps.getNumRows(); i++) {
      metComps.setInt(i, places.getOrDefault(compartments.of(i), 0));
    }
    model
        .set("comps", texts(compartments.names().keySet()))
        .set("compNames", texts(compartments.names().values()))
        .set("metComps", metComps);
  }

  private static Map<String, Integer> places(Collection<String> ids) {
    Map<String, Integer> places = new HashMap<>();
    ids.forEach(id -> places.put(id, places.size() + 1));
    return places;
  }

  /** As MATLAB does, all but ASCII is UTF-16: Octave would cut UTF-8 short. */
  private static Array text(String text) {
    if (text.chars().anyMatch(unit -> Character.isSurrogate((char) unit))) {
      return new Utf8Text(text);
    }
    boolean isAscii = text.chars().allMatch(unit -> unit <= Byte.MAX_VALUE);
    return Mat5.newString(text, isAscii ? CharEncoding.Utf8 : CharEncoding.Utf16);
  }

  private static Char letters(int count, char letter) {
    Char column = Mat5.newChar(count, 1);
    IntStream.range(0, count).forEach(i -> column.setChar(i, letter));
    return column;
  }

  private static Cell texts(Collection<String> texts) {
    return texts(texts.size(), List.copyOf(texts)::get);
  }

  private static Cell texts(int count, IntFunction<String> element) {
    Cell cell = Mat5.newCell(count, 1);
    for (int k = 0; k < count; k++) {
      cell.set(k, text(element.apply(k)));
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
