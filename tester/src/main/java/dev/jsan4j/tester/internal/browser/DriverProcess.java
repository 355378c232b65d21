package dev.jsan4j.tester.internal.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A driver on this machine. Selenium's own service does not give its process, which is needed to
 * end a browser that hangs.
 */
final class DriverProcess implements AutoCloseable {
  private static final Pattern LISTENING =
      Pattern.compile("(?:started successfully on port |Listening on \\S+:)(\\d+)");
  private static final int START_SECONDS = 60;
  private static final int STOP_SECONDS = 5;

  private final Process process;
  private final CompletableFuture<String> port = new CompletableFuture<>();
  private final Set<ProcessHandle> tops = ConcurrentHashMap.newKeySet();

  /** Starts a driver, which keeps the browser's profile in a folder. */
  DriverProcess(Path program, List<String> arguments, Path temporary) throws IOException {
    List<String> command = new ArrayList<>(List.of(program.toString()));
    command.addAll(arguments);
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    for (String name : List.of("TMPDIR", "TMP", "TEMP")) {
      builder.environment().put(name, temporary.toString());
    }
    process = builder.start();
    Thread reader = new Thread(this::read, "jsan-driver-output");
    reader.setDaemon(true);
    reader.start();
  }

  /** Reads to the end, since a driver whose output is not read would block. */
  private void read() {
    String last = "";
    try (BufferedReader lines = process.inputReader(UTF_8)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        Matcher listening = LISTENING.matcher(line);
        if (listening.find()) {
          port.complete(listening.group(1));
        }
        last = line;
      }
    } catch (IOException ended) {
      // Ending the process closes the stream.
    }
    port.completeExceptionally(new IOException(last));
  }

  URI url() throws IOException, InterruptedException {
    try {
      return URI.create("http://127.0.0.1:" + port.get(START_SECONDS, TimeUnit.SECONDS));
    } catch (ExecutionException e) {
      throw new IOException(
          "the driver stopped: " + requireNonNullElse(e.getCause(), e).getMessage(), e);
    } catch (TimeoutException e) {
      throw new IOException("the driver did not say its port", e);
    }
  }

  /** Remembers the browser's process, which is no longer a child once the driver has died. */
  void adopt() {
    process.children().forEach(tops::add);
  }

  @Override
  public synchronized void close() {
    // Each look for descendants reads every process of the machine, so it is done only at the top.
    List<ProcessHandle> all = new ArrayList<>(tops);
    for (ProcessHandle top : process.isAlive() ? Set.of(process.toHandle()) : tops) {
      all.add(top);
      top.descendants().forEach(all::add);
    }
    tops.clear();
    all.forEach(ProcessHandle::destroyForcibly);
    try {
      process.waitFor(STOP_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
