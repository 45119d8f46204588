package credal.cli.internal.command;

import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code credal completion}. */
@Command(
    name = "completion",
    header = "Print a script that completes commands and flags in bash and zsh.",
    description = "To use it in this shell: source <(credal completion)")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class CompletionCommand implements Runnable {
  @Spec private CommandSpec command;

  @Override
  public void run() {
    command.commandLine().getOut().print(AutoComplete.bash("credal", command.root().commandLine()));
  }
}
