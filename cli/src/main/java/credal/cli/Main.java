package credal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import credal.cli.internal.command.BenchCommand;
import credal.cli.internal.command.CompletionCommand;
import credal.cli.internal.command.GenerateCommand;
import credal.cli.internal.command.SolveCommand;
import credal.cli.internal.command.VerifyCommand;
import credal.cli.internal.kafka.BrokerCommand;
import credal.cli.internal.kafka.DemoCommand;
import credal.cli.internal.kafka.ResultsCommand;
import credal.cli.internal.kafka.SubmitCommand;
import credal.cli.internal.kafka.WorkerCommand;
import credal.cli.internal.option.DurationConverter;
import credal.cli.internal.server.ServeCommand;
import credal.common.text.Wording;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.RunLast;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code credal} command: picks a subcommand, and turns its outcome into an exit code. */
@Command(
    name = "credal",
    description = "Finds the options worth choosing when probabilities are only partly known.",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    synopsisHeading = "%nUsage: ",
    descriptionHeading = "%n",
    parameterListHeading = "%n",
    optionListHeading = "%nOptions:%n",
    commandListHeading = "%nCommands:%n")
public final class Main {
  private Main() {}

  /** Runs a command and exits. */
  public static void main(String[] args) {
    System.setErr(new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8));
    // picocli would load these to convert types that no flag has.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    if (localCommand(args).isPresent()) {
      // Avro asks for a logger that it never uses, and Logback is slow to start.
      System.setProperty("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
      System.setProperty("slf4j.internal.verbosity", "WARN");
    }
    System.exit(run(StandardOutput.open(), new PrintWriter(System.err, true, UTF_8), args));
  }

  /** Runs a command in this process, and returns its exit code. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    try {
      int exitCode = commandLine(args).setOut(out).setErr(err).execute(args);
      out.flush();
      return exitCode;
    } catch (RuntimeException | VirtualMachineError failure) {
      return report(failure, err);
    } finally {
      err.flush();
    }
  }

  /** Returns the command to run, if it is one that is soon over and talks to nothing. */
  private static Optional<Class<?>> localCommand(String[] args) {
    return switch (args.length == 0 ? "" : args[0]) {
      case "solve" -> Optional.of(SolveCommand.class);
      case "verify" -> Optional.of(VerifyCommand.class);
      case "generate" -> Optional.of(GenerateCommand.class);
      default -> Optional.empty();
    };
  }

  /** In the order that help lists them. */
  private static List<Class<?>> allCommands() {
    return List.of(
        DemoCommand.class,
        SolveCommand.class,
        ServeCommand.class,
        SubmitCommand.class,
        WorkerCommand.class,
        ResultsCommand.class,
        BrokerCommand.class,
        GenerateCommand.class,
        BenchCommand.class,
        VerifyCommand.class,
        CompletionCommand.class,
        HelpCommand.class);
  }

  private static CommandLine commandLine(String[] args) {
    CommandLine line = new CommandLine(new Main());
    // Building a command loads all that its flags need, Kafka's clients included.
    localCommand(args)
        .<List<Class<?>>>map(List::of)
        .orElseGet(Main::allCommands)
        .forEach(line::addSubcommand);
    return line.registerConverter(Duration.class, new DurationConverter())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOverwrittenOptionsAllowed(true)
        .setExpandAtFiles(false)
        .setExecutionStrategy(Main::execute)
        .setParameterExceptionHandler((mistake, typed) -> reportUsage(mistake))
        .setExecutionExceptionHandler(
            (failure, failed, parsed) -> report(failure, failed.getErr()));
  }

  /** A failure to print the help or the version would otherwise bypass the handlers. */
  private static int execute(ParseResult parsed) {
    try {
      return new RunLast().execute(parsed);
    } catch (StandardOutput.BrokenPipe | CommandFailure failure) {
      return report(failure, parsed.commandSpec().commandLine().getErr());
    }
  }

  private static int reportUsage(ParameterException mistake) {
    CommandLine line = mistake.getCommandLine();
    PrintWriter err = line.getErr();
    if (line.getParent() == null && line.getParseResult().originalArgs().isEmpty()) {
      line.usage(err);
    } else {
      err.println("credal: " + Wording.printable(String.valueOf(mistake.getMessage())));
      UnmatchedArgumentException.printSuggestions(mistake, err);
      err.println("Try '" + line.getCommandSpec().qualifiedName() + " --help'.");
    }
    return ExitCodes.UNUSABLE;
  }

  private static int report(Throwable failure, PrintWriter err) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof StandardOutput.BrokenPipe) {
        return ExitCodes.BROKEN_PIPE;
      }
      if (cause instanceof OutOfMemoryError) {
        err.println("credal: out of memory. Allow more, as with JAVA_OPTS=-Xmx4g.");
        return ExitCodes.UNUSABLE;
      }
      if (cause instanceof CommandFailure || cause instanceof UncheckedIOException) {
        err.println("credal: " + Wording.printable(String.valueOf(cause.getMessage())));
        return ExitCodes.UNUSABLE;
      }
    }
    err.println("credal: unexpected failure: " + Wording.printable(failure.toString()));
    return ExitCodes.UNUSABLE;
  }

  /** Reads the version from the jar's manifest. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"credal " + Objects.requireNonNullElse(version, "(not packaged)")};
    }
  }
}
