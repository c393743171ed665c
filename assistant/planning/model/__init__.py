"""The model planner: a language model proposes tool calls, and code checks every one."""
