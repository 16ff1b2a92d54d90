using System.CommandLine;
using DimCodegen.Tool.Output;

namespace DimCodegen.Tool.Commands;

/// <summary>A verb of the command. It reports bad input by throwing.</summary>
internal abstract class Subcommand(string name, string description) : Command(name, description)
{
    /// <summary>Command lines for its help, without the program's name.</summary>
    public abstract string[] Examples { get; }

    public abstract void Run(ParseResult parsed, Terminal terminal);
}
