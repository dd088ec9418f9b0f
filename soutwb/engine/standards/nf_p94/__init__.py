"""The French standards NF P94-261, NF P94-270 and NF P94-282."""
