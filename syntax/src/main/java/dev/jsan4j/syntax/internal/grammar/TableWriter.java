package dev.jsan4j.syntax.internal.grammar;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.atn.ATNState;
import org.antlr.v4.runtime.atn.LexerATNSimulator;
import org.antlr.v4.runtime.atn.PredictionContextCache;
import org.antlr.v4.runtime.atn.Transition;
import org.antlr.v4.runtime.dfa.DFA;
import org.antlr.v4.runtime.dfa.DFAState;

/**
 * Expands the lexer grammar into its whole DFA, as a step of the build.
 *
 * <p>ANTLR builds the same states lazily in every process, and never caches an edge for a character
 * outside ASCII. A finished table starts at once and costs two array reads for each character. The
 * format is that of {@code LexerTable}.
 */
public final class TableWriter extends LexerATNSimulator {
  private static final int CHARS = 0x10000;
  private final CharStream noInput = CharStreams.fromString("");
  private final List<DFAState> states = new ArrayList<>(List.of(ERROR));
  private final IdentityHashMap<DFAState, Integer> numbers = new IdentityHashMap<>();

  private TableWriter(DFA[] modes) {
    super(JsLexer._ATN, modes, new PredictionContextCache());
    numbers.put(ERROR, 0);
  }

  public static void main(String[] args) throws IOException {
    DFA[] modes = new DFA[JsLexer.modeNames.length];
    Arrays.setAll(modes, mode -> new DFA(JsLexer._ATN.getDecisionState(mode), mode));
    Path file = Path.of(args[0]);
    Files.createDirectories(file.getParent());
    try (var out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      new TableWriter(modes).write(out);
    }
  }

  private void write(DataOutputStream out) throws IOException {
    List<Integer> samples = new ArrayList<>();
    out.write(columns(samples));
    int width = samples.size() + 1;
    int explored = 1;
    List<Integer> cells = new ArrayList<>(Collections.nCopies(width, 0));
    for (mode = 0; mode < decisionToDFA.length; mode++) {
      DFAState start = addDFAState(computeStartState(noInput, atn.modeToStartState.get(mode)));
      out.writeChar(number(start) * width);
      for (; explored < states.size(); explored++) {
        DFAState state = states.get(explored);
        cells.add(state.isAcceptState ? state.prediction : 0);
        for (int sample : samples) {
          cells.add(number(computeTargetState(noInput, state, sample)) * width);
        }
      }
    }
    if (cells.size() >= CHARS) {
      throw new IllegalStateException("the lexer's table has outgrown 16-bit offsets");
    }
    out.writeChar(JsLexer.VOCABULARY.getMaxTokenType());
    for (int type = 1; type <= JsLexer.VOCABULARY.getMaxTokenType(); type++) {
      out.writeUTF(JsLexer.VOCABULARY.getSymbolicName(type));
    }
    out.writeChar(cells.size());
    for (int cell : cells) {
      out.writeChar(cell);
    }
  }

  private int number(DFAState state) {
    return numbers.computeIfAbsent(
        state,
        added -> {
          states.add(added);
          return states.size() - 1;
        });
  }

  /**
   * Maps each character to a column of the table. Characters that no transition tells apart share a
   * column, and one of them is added to {@code samples}.
   */
  private byte[] columns(List<Integer> samples) {
    List<Transition> transitions = new ArrayList<>();
    for (ATNState state : atn.states) {
      if (state != null) {
        Arrays.stream(state.getTransitions()).filter(t -> !t.isEpsilon()).forEach(transitions::add);
      }
    }
    Map<BitSet, Integer> seen = new HashMap<>();
    byte[] columns = new byte[CHARS];
    for (int c = 0; c < CHARS; c++) {
      BitSet taken = new BitSet();
      for (int i = 0; i < transitions.size(); i++) {
        taken.set(i, transitions.get(i).matches(c, 0, Character.MAX_CODE_POINT));
      }
      if (seen.putIfAbsent(taken, samples.size() + 1) == null) {
        samples.add(c);
      }
      columns[c] = Objects.requireNonNull(seen.get(taken)).byteValue();
    }
    return columns;
  }
}
