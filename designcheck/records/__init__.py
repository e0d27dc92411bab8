"""The parts of a project as classes whose fields read and check themselves."""
