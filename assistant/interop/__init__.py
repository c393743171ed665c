"""sitecalc inside other software: MCP, LangChain tools, and the OpenAI chat completions protocol."""
