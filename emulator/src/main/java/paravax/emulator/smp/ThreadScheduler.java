package paravax.emulator.smp;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.Condition;
import org.jspecify.annotations.Nullable;
import paravax.emulator.cpu.Cpu;
import paravax.emulator.memory.MemoryPath;

/**
 * The threads engine: a host thread for each CPU. Guest time is the furthest that any CPU has got,
 * and the others skip to it between slices. A CPU takes the lock only when it has something to do
 * besides running: a signal or an event to handle, or sleep.
 */
public final class ThreadScheduler extends Scheduler {
  private static final int SLICE = 50_000;

  /** More interlocked instructions than this in one slice look like a spin lock. */
  private static final int BUSY_INTERLOCKS = 200;

  /** How long an idle CPU stays ready before its thread parks. */
  private static final long LINGER_NANOS = 500_000;

  private static final long STACK_BYTES = 8 << 20;

  private final MemoryPath path = new FencedPath();
  private final AtomicLong now = new AtomicLong();
  private final int cores = Runtime.getRuntime().availableProcessors();
  private final List<Worker> workers = new ArrayList<>();
  private volatile int awake;
  private volatile @Nullable StopReason reason;
  private volatile @Nullable Throwable failure;
  private long until;

  public ThreadScheduler(Cpu[] cpus) {
    super(cpus);
    for (Cpu cpu : cpus) {
      workers.add(new Worker(cpu));
    }
  }

  @Override
  public MemoryPath path(Cpu cpu) {
    return path;
  }

  @Override
  public long now() {
    return now.get();
  }

  @Override
  public void signal(Cpu cpu, Runnable action) {
    lock.lock();
    try {
      Worker worker = workers.get(cpu.id());
      worker.signals.add(action);
      worker.rouse();
    } finally {
      lock.unlock();
    }
  }

  /** Every CPU looks at the next event's time at the end of each slice. */
  @Override
  void reconsider() {}

  @Override
  public StopReason run(long until) {
    this.until = Math.min(until, NEVER - 1);
    reason = null;
    failure = null;
    awake = workers.size();
    List<Thread> threads = new ArrayList<>();
    for (Worker worker : workers) {
      worker.asleep = false;
      threads.add(newThread(worker));
    }
    for (Thread thread : threads) {
      thread.start();
    }
    join(threads);
    if (failure instanceof RuntimeException exception) throw exception;
    if (failure instanceof Error error) throw error;
    return settle(Objects.requireNonNull(reason));
  }

  /**
   * Guest code crawls until HotSpot has compiled it, so HotSpot's own threads should come first.
   */
  @SuppressWarnings("ThreadPriorityCheck") // Only speed depends on the host taking the hint.
  private static Thread newThread(Worker worker) {
    Thread thread = new Thread(null, worker, "VAX CPU " + worker.cpu.id(), STACK_BYTES);
    thread.setDaemon(true);
    thread.setPriority(Thread.MIN_PRIORITY);
    return thread;
  }

  private void join(List<Thread> threads) {
    boolean interrupted = false;
    for (Thread thread : threads) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException e) {
          interrupted = true;
          stop();
        }
      }
    }
    if (interrupted) Thread.currentThread().interrupt();
  }

  private void finish(StopReason why) {
    lock.lock();
    try {
      if (reason == null || reason == StopReason.LIMIT) reason = why;
      for (Worker worker : workers) {
        worker.rouse();
      }
    } finally {
      lock.unlock();
    }
  }

  private long advanceTo(long cycle) {
    long seen = now.get();
    while (seen < cycle && !now.compareAndSet(seen, cycle)) {
      seen = now.get();
    }
    return Math.max(seen, cycle);
  }

  /** One CPU's thread. */
  private final class Worker implements Runnable {
    final Cpu cpu;
    final Queue<Runnable> signals = new ConcurrentLinkedQueue<>();
    final Condition roused = lock.newCondition();
    volatile boolean asleep;

    private int lastRegisters;
    private long lastInterlocks;

    Worker(Cpu cpu) {
      this.cpu = cpu;
    }

    @Override
    public void run() {
      try {
        while (attend()) {
          runUndisturbed();
        }
      } catch (RuntimeException | Error e) {
        failure = e;
        finish(StopReason.STOPPED);
      }
    }

    private void runUndisturbed() {
      long sliceEnd = 0;
      while (cpu.isRunning() && reason == null && !hostWaiting && signals.isEmpty()) {
        long deadline = Math.min(nextEvent, until);
        long time = advanceTo(cpu.cycles());
        if (time >= deadline) return;
        if (cpu.cycles() >= sliceEnd) {
          if (sliceEnd != 0 && awake > cores && isSpinning()) yieldCore();
          cpu.clock().idleUntil(time);
          sliceEnd = time + SLICE;
        }
        if (!cpu.run(Math.min(sliceEnd, deadline))) finish(StopReason.BREAKPOINT);
        if (cpu.isHalted()) finish(StopReason.HALTED);
      }
    }

    /** A loop that waits for another CPU changes no register, or keeps trying an interlock. */
    private boolean isSpinning() {
      int registers = 0;
      for (int n = 0; n < Cpu.PC; n++) {
        registers = 31 * registers + cpu.register(n);
      }
      long interlocks = cpu.clock().interlocks;
      boolean spinning =
          registers == lastRegisters || interlocks - lastInterlocks > BUSY_INTERLOCKS;
      lastRegisters = registers;
      lastInterlocks = interlocks;
      return spinning;
    }

    @SuppressWarnings("ThreadPriorityCheck") // Only speed depends on the host taking the hint.
    private void yieldCore() {
      Thread.yield();
    }

    /** Handles signals and events, sleeping while the CPU is idle; false if the run is over. */
    private boolean attend() {
      lock.lock();
      try {
        advanceTo(cpu.cycles());
        while (reason == null) {
          Runnable signal = signals.poll();
          if (signal != null) {
            signal.run();
            cpu.wake(now());
          } else if (hostWaiting) {
            if (attendToHost()) finish(StopReason.STOPPED);
          } else if (nextEvent <= now() && nextEvent < until) {
            runNextEvent();
          } else if (now() >= until) {
            finish(StopReason.LIMIT);
          } else if (cpu.isRunning()) {
            return true;
          } else {
            rest();
          }
        }
        return false;
      } finally {
        lock.unlock();
      }
    }

    /** The last CPU awake does not sleep: it moves time on to the next event. */
    private void rest() {
      if (awake > 1) {
        asleep = true;
        countAwake();
        linger();
        while (asleep) {
          roused.awaitUninterruptibly();
        }
      } else if (nextEvent == NEVER) {
        finish(StopReason.IDLE);
      } else {
        advanceTo(Math.min(nextEvent, until));
      }
    }

    /** At a barrier or a lock, a CPU is often wanted again sooner than a thread can be woken. */
    private void linger() {
      lock.unlock();
      try {
        long start = System.nanoTime();
        while (asleep && System.nanoTime() - start < LINGER_NANOS) {
          yieldCore();
        }
      } finally {
        lock.lock();
      }
    }

    void rouse() {
      asleep = false;
      countAwake();
      roused.signal();
    }

    private void countAwake() {
      int count = 0;
      for (Worker worker : workers) {
        if (!worker.asleep) count++;
      }
      awake = count;
    }
  }
}
