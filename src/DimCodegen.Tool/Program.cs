using System.Runtime.InteropServices;
using DimCodegen.Tool;
using DimCodegen.Tool.Output;

var terminal = Terminal.OfProcess();
using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
return Cli.Run(args, terminal);

// Files are written only at the end and under this lock, so stopping at once leaves each whole or untouched.
void Stop(PosixSignalContext signal)
{
    signal.Cancel = true;
    lock (OutputFiles.Writing)
    {
        terminal.Interrupted();
        Environment.Exit(signal.Signal == PosixSignal.SIGINT ? ExitCode.Interrupted : ExitCode.Terminated);
    }
}
