package org.femadvisor.shell;

import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.springframework.shell.core.command.Command;
import org.springframework.shell.core.command.CommandContext;
import org.springframework.shell.core.command.ExitStatus;

/** A command of the shell, with the operands and options that its help shows. */
record ShellCommand(String name, String operands, String description, List<Flag> flags, ToIntFunction<Arguments> action)
        implements Command {
    @Override
    public String getName() {
        return name;
    }

    @Override
    public ExitStatus execute(CommandContext context) {
        return new ExitStatus(action.applyAsInt(new Arguments(context.parsedInput())), name);
    }

    /** The comparison that Java generates for a record takes milliseconds to link, before the rules can begin to load. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ShellCommand command && name.equals(command.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }
}
