"""What Quadflux raises, beside ValueError for a wrong argument."""


class QuadfluxError(RuntimeError):
    """The solver could not do what was asked."""


class JavaNotFoundError(QuadfluxError):
    """There is no Java that can run the solver."""


class SolverDiedError(QuadfluxError):
    """The solver's process ended. The next call starts another."""


class ModelFileError(QuadfluxError, ValueError):
    """A model file cannot be read."""


class UnsupportedProblemError(QuadfluxError, ValueError):
    """The problem has integer variables, a nonlinear constraint, or an objective above degree 2."""
