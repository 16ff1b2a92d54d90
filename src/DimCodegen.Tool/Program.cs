using System.Runtime.InteropServices;
using DimCodegen.Tool;
using DimCodegen.Tool.Output;

var profile = StartupProfile.Start(args);
var terminal = Terminal.OfProcess();
using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
var exitCode = Cli.Run(args, terminal);
profile?.Stop(keep: exitCode == ExitCode.Success);
return exitCode;

// Files are written only at the end and under this lock, so stopping at once leaves each whole or untouched.
void Stop(PosixSignalContext signal)
{
    signal.Cancel = true;
    lock (OutputFiles.Writing)
    {
        terminal.Interrupted();
        profile?.Stop(keep: false);
        Environment.Exit(signal.Signal == PosixSignal.SIGINT ? ExitCode.Interrupted : ExitCode.Terminated);
    }
}
