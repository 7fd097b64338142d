/** For the scripts of a page. */
export const PAGE_HELPERS: Readonly<Record<string, string>> = {
  __resolveUrl: `function (url, base) {
    return new URL(url, base).href;
  }`,

  // Starts to fetch all that a lazy chunk needs, and waits for the stylesheets. Both lists are URLs between spaces.
  // A stylesheet goes after those that the page has, and one that fails is taken out, so that a retry asks again.
  __preload: `function (stylesheets, scripts, base) {
    function linkTo(rel, url) {
      var href = new URL(url, base).href, links = document.querySelectorAll("link[rel=" + rel + "]"), last;
      for (var index = 0; index < links.length; index++) if ((last = links[index]).href === href) return last.loaded;
      var link = document.createElement("link");
      link.rel = rel;
      link.href = href;
      if (rel === "stylesheet") link.loaded = new Promise(function (resolve, reject) {
        link.onload = resolve;
        link.onerror = function () {
          link.remove();
          reject(new TypeError("Failed to fetch the stylesheet " + href));
        };
      });
      (last && last.parentNode !== document.head ? document.body : document.head).appendChild(link);
      return link.loaded;
    }
    function linkAll(rel, list) {
      return list && typeof document === "object" ? list.split(" ").map(linkTo.bind(null, rel)) : [];
    }
    linkAll("modulepreload", scripts);
    return Promise.all(linkAll("stylesheet", stylesheets));
  }`,
};
