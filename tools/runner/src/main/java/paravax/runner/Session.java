package paravax.runner;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import paravax.definitions.STS;
import paravax.executive.BasicCommands;
import paravax.executive.CommandInterpreter;
import paravax.executive.ExecutiveListener;
import paravax.executive.SystemParameters;
import paravax.executive.Vms;
import paravax.executive.image.ImageProvider;
import paravax.executive.process.Job;
import paravax.executive.process.VmsProcess;
import paravax.executive.terminal.Terminal;

/**
 * One run of a program on a machine of its own. Attach any observers, and then call {@link #run}.
 */
public final class Session implements AutoCloseable {
  private final CommandInterpreter commands;
  private final RunOptions options;
  private final Terminal terminal;
  private final Vms vms;
  private final List<ExecutiveListener> listeners = new ArrayList<>();
  private @Nullable Job job;
  private long elapsedCycles;

  public Session(Program program, RunOptions options, Terminal terminal) {
    this(
        new BasicCommands(program.image().specification(), options.arguments()),
        new ProgramImages(program),
        options.systemParameters(),
        options,
        terminal);
  }

  /** A run of whatever an interpreter asks for. */
  public Session(
      CommandInterpreter commands,
      ImageProvider images,
      SystemParameters parameters,
      RunOptions options,
      Terminal terminal) {
    this.commands = commands;
    this.options = options;
    this.terminal = terminal;
    vms = new Vms(options.machine(), parameters, images);
    Schedule.impose(options.schedule(), vms);
  }

  public Vms vms() {
    return vms;
  }

  /** The program's job, which is logged in when first asked for. */
  public Job job() {
    if (job == null) {
      job = vms.start(options.job(terminal), commands);
    }
    return job;
  }

  /** Adds to those who hear from the executive. */
  public void listen(ExecutiveListener listener) {
    listeners.add(listener);
    vms.kernel().listen(listeners.size() == 1 ? listener : allListeners());
  }

  /** Runs to the end, says on the terminal what needs saying, and gives the exit code. */
  public int run() {
    return conclude(vms.run(job(), options.maxCycles()));
  }

  /** The second half of {@link #run}, for a caller that has run the machine itself. */
  public int conclude(Vms.Outcome outcome) {
    elapsedCycles = vms.machine().now();
    Optional<String> limit = terminal.limitReached();
    if (limit.isPresent()) {
      remark("stopped at the limit of " + limit.get() + "\n");
      return ExitCode.LIMIT;
    }
    return switch (outcome) {
      case FINISHED -> {
        reportLeftovers();
        if (job().neverStarted()) yield ExitCode.BAD_INPUT;
        yield (job().status().orElse(0) & STS.M_SUCCESS) != 0 ? ExitCode.SUCCESS : ExitCode.FAILURE;
      }
      case DEADLOCK ->
          reportHang("deadlock: every process waits, and nothing can wake one", ExitCode.DEADLOCK);
      case LIMIT ->
          reportHang(
              String.format(Locale.ROOT, "stopped at the limit of %,d cycles", options.maxCycles()),
              ExitCode.LIMIT);
      case STOPPED -> reportHang("interrupted", ExitCode.FAILURE);
      case CRASHED -> {
        remark("the system has crashed: " + vms.kernel().crashReason().orElse("") + "\n");
        yield ExitCode.FAILURE;
      }
    };
  }

  /** The simulated time at which the run ended. */
  public long elapsedCycles() {
    return elapsedCycles;
  }

  /** Deletes the processes that are left, which closes their files. */
  @Override
  public void close() {
    vms.shutDown();
  }

  private int reportHang(String reason, int exitCode) {
    remark(reason + "\n" + HangReport.of(vms.kernel().processes().all()));
    return exitCode;
  }

  private void reportLeftovers() {
    List<VmsProcess> left =
        job().processes().stream().filter(process -> process.owner() != null).toList();
    if (left.isEmpty()) return;
    String count = left.size() == 1 ? "1 subprocess" : left.size() + " subprocesses";
    remark(
        "the first image has ended; deleting "
            + count
            + " that can no longer move\n"
            + HangReport.of(left));
  }

  private void remark(String text) {
    terminal.write(Terminal.Stream.ERROR, ("paravax: " + text).getBytes(UTF_8));
  }

  private ExecutiveListener allListeners() {
    Class<?>[] types = {ExecutiveListener.class};
    return (ExecutiveListener)
        Proxy.newProxyInstance(
            types[0].getClassLoader(),
            types,
            (proxy, method, arguments) -> {
              for (ExecutiveListener listener : listeners) method.invoke(listener, arguments);
              return null;
            });
  }
}
