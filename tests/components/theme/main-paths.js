export default {
  async 'Theme changes and is saved'(browser) {
    await browser.load('<button data-x-toggle="theme" data-x-value="dark">Dark</button>');
    await browser.click('button');
    await browser.until(
      () => getComputedStyle(document.body).colorScheme === 'dark' && localStorage['x-theme'] === 'dark',
    );
    await browser.run(() => localStorage.clear());
  },
};
