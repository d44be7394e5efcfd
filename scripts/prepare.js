// `npm install git+…` runs this to get the command line. In a checkout, pnpm's scripts build what they need.
if (!process.env.npm_config_user_agent?.startsWith("pnpm/")) await import("../apps/cli/scripts/bundle.js");
